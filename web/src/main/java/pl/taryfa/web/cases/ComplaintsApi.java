package pl.taryfa.web.cases;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import pl.taryfa.common.cases.CaseKind;
import pl.taryfa.common.cases.Complaint;
import pl.taryfa.common.cases.Deadline;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.api.Api;
import pl.taryfa.web.api.Slice;
import pl.taryfa.web.pages.Address;
import pl.taryfa.web.pages.Download;
import pl.taryfa.web.pages.NotFound;

/** A case's number may hold slashes, so it goes in the query or the body. */
@RestController
@RequestMapping(Api.V1 + "/complaints")
@Tag(
        name = "Complaints",
        description = "Complaints, requests and claims: a customer's own, or those of a clerk's activities.")
class ComplaintsApi {
    record NewComplaint(
            @Nullable String contract,
            @Nullable Long invoice,
            @Nullable UUID line,
            @Nullable String kind,
            @NotNull String subject,
            @NotNull String body,
            @Nullable String ground,
            @Nullable LocalDate event,
            @Nullable LocalDate received) {
        Map<String, String> asFields() {
            Map<String, String> fields = new HashMap<>(Map.of(
                    "kind", Objects.toString(kind, CaseKind.COMPLAINT.code()), "subject", subject, "body", body));
            Optional.ofNullable(contract).ifPresent(code -> fields.put("contract", code));
            Optional.ofNullable(ground).ifPresent(code -> fields.put("ground", code));
            Optional.ofNullable(event).ifPresent(day -> fields.put("event", day.toString()));
            Optional.ofNullable(received).ifPresent(day -> fields.put("received", day.toString()));
            return fields;
        }
    }

    record NewMessage(@NotNull String number, @NotNull String body) {}

    record NewAnswer(
            @NotNull String number,
            @NotNull String outcome,
            @NotNull String body,
            @Nullable String cost) {}

    record Withdrawal(@NotNull String number) {}

    record Case(
            String number,
            String kind,
            String state,
            String contract,
            String subject,
            @Nullable Long invoice,
            LocalDate received,
            @Nullable LocalDate due,
            @Nullable LocalDate answered,
            @Nullable String outcome) {
        static Case of(CaseFile file) {
            Complaint facts = file.facts();
            return new Case(
                    file.number(),
                    facts.kind().code(),
                    file.state().code(),
                    facts.contract(),
                    facts.subject().orElse(""),
                    file.invoiceId().orElse(null),
                    facts.received(),
                    file.deadline().map(Deadline::due).orElse(null),
                    facts.answered().orElse(null),
                    facts.outcome().map(Coded::code).orElse(null));
        }
    }

    record CaseRecord(Case complaint, List<Entry> thread) {}

    record Entry(String kind, Instant writtenAt, String author, String body, List<Attachment> attachments) {}

    record Attachment(long id, String name) {}

    private final CaseBook book;
    private final CaseForms forms;
    private final Filings filings;
    private final CaseSteps steps;
    private final Answers answers;
    private final Threads threads;

    ComplaintsApi(CaseBook book, CaseForms forms, Filings filings, CaseSteps steps, Answers answers, Threads threads) {
        this.book = book;
        this.forms = forms;
        this.filings = filings;
        this.steps = steps;
        this.answers = answers;
        this.threads = threads;
    }

    @GetMapping
    @Operation(summary = "List cases")
    Slice.Paged<Case> listComplaints(Slice slice, @AuthenticationPrincipal SignedIn user) {
        return slice.of(book.of(user), Case::of);
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(
            summary = "File a case",
            description =
                    "Name a `contract`, or an `invoice` and perhaps one `line` of it. A clerk also gives the day it was `received`.")
    ResponseEntity<Case> fileComplaint(@Valid @RequestBody NewComplaint asked, @AuthenticationPrincipal SignedIn user) {
        if ((asked.contract() == null) == (asked.invoice() == null)) {
            throw new Refusal("api.contract-or-invoice");
        }
        CaseForm form = forms.of(
                        asked.asFields(), Optional.ofNullable(asked.invoice()), Optional.ofNullable(asked.line()), user)
                .orElseThrow(NotFound::new);
        CaseFile file = filings.file(form.read(List.of(), UUID.randomUUID()), user);
        return Api.created(Address.of("/complaints/record", "number", file.number()), Case.of(file));
    }

    @GetMapping("/record")
    @Operation(summary = "Read a case with its thread")
    CaseRecord getComplaint(@RequestParam String number, @AuthenticationPrincipal SignedIn user, Locale locale) {
        CaseFile file = book.open(number, user);
        List<CaseEntry> thread = threads.of(file, user);
        Map<Long, List<CaseEntry.Attached>> files = threads.filesOf(thread);
        return new CaseRecord(
                Case.of(file),
                thread.stream()
                        .map(entry -> new Entry(
                                entry.kind().code(),
                                entry.writtenAt(),
                                entry.authorFor(user).in(Language.of(locale)),
                                entry.body(),
                                files.getOrDefault(entry.id(), List.of()).stream()
                                        .map(one -> new Attachment(one.id(), one.name()))
                                        .toList()))
                        .toList());
    }

    @GetMapping(path = "/attachments/{id}", produces = MediaType.APPLICATION_OCTET_STREAM_VALUE)
    @Operation(summary = "Download a file of a case, such as its answer")
    ResponseEntity<byte[]> getAttachment(
            @PathVariable long id, @RequestParam String number, @AuthenticationPrincipal SignedIn user) {
        InputFile file = threads.open(book.open(number, user), id, user);
        return Download.OPAQUE.of(file.name(), file.bytes());
    }

    @PostMapping("/messages")
    @Operation(summary = "Write to the other side")
    Case writeMessage(@Valid @RequestBody NewMessage message, @AuthenticationPrincipal SignedIn user) {
        steps.write(message.number(), Writing.of(message.body(), List.of()), user);
        return Case.of(book.open(message.number(), user));
    }

    @PostMapping("/withdrawals")
    @Operation(summary = "Withdraw a case")
    Case withdrawComplaint(@Valid @RequestBody Withdrawal withdrawal, @AuthenticationPrincipal SignedIn user) {
        steps.withdraw(withdrawal.number(), user);
        return Case.of(book.open(withdrawal.number(), user));
    }

    @PostMapping("/answers")
    @Operation(
            summary = "Answer a case",
            description =
                    "For clerks. The `outcome` is `upheld`, `upheld-in-part` or `refused`, and a test needs its `cost`.")
    Case answerComplaint(@Valid @RequestBody NewAnswer answer, @AuthenticationPrincipal SignedIn clerk) {
        answers.give(
                answer.number(),
                answer.outcome(),
                Objects.toString(answer.cost(), ""),
                Writing.of(answer.body(), List.of()),
                clerk);
        return Case.of(book.open(answer.number(), clerk));
    }
}
