package pl.taryfa.web.imports;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;
import pl.taryfa.common.table.Finding;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.api.Api;
import pl.taryfa.web.api.Problem;
import pl.taryfa.web.api.Slice;
import pl.taryfa.web.pages.Uploads;

@RestController
@RequestMapping(Api.V1 + "/imports")
@Tag(name = "Imports", description = "For clerks. The files are those of the upload page.")
class ImportsApi {
    record Import(
            long id,
            String state,
            List<String> files,
            Instant uploadedAt,
            String uploadedBy,
            long faultCount,
            List<Remark> faults,
            List<Remark> warnings,
            List<RowCount> rows) {
        static Import of(Upload upload, Language language) {
            Report report = upload.report();
            return new Import(
                    upload.id(),
                    upload.status().code(),
                    upload.fileNames(),
                    upload.uploadedAt(),
                    upload.uploadedBy(),
                    report.faultCount(),
                    Remark.of(report.faults(), language),
                    Remark.of(report.warnings(), language),
                    report.tallies().stream()
                            .map(tally ->
                                    new RowCount(tally.file(), tally.added(), tally.replaced(), tally.unchanged()))
                            .toList());
        }
    }

    record Remark(String file, long row, String column, String code, String detail) {
        static List<Remark> of(List<Finding> findings, Language language) {
            return findings.stream()
                    .map(one -> new Remark(
                            one.file(),
                            one.row(),
                            one.column(),
                            one.cause().key(),
                            one.cause().in(language)))
                    .toList();
        }
    }

    record RowCount(String file, int added, int replaced, int unchanged) {}

    private final Imports imports;
    private final UploadRepository uploads;

    ImportsApi(Imports imports, UploadRepository uploads) {
        this.imports = imports;
        this.uploads = uploads;
    }

    @GetMapping
    @Operation(summary = "List uploads, the newest first")
    Slice.Paged<Import> listImports(Slice slice, @AuthenticationPrincipal SignedIn clerk, Locale locale) {
        return slice.of(
                page -> uploads.findWithin(clerk.activities(), page), upload -> Import.of(upload, Language.of(locale)));
    }

    @PostMapping(consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(
            summary = "Upload and check files",
            description = "No fact changes yet. The state is `checked`, `faulty` or `nothing-new`.")
    ResponseEntity<Import> checkImport(
            @RequestPart List<MultipartFile> files, @AuthenticationPrincipal SignedIn clerk, Locale locale) {
        long id = imports.check(files.stream().map(Uploads::asInput).toList(), clerk.activities(), clerk.login());
        return Api.created("/imports/" + id, getImport(id, clerk, locale));
    }

    @GetMapping("/{id}")
    @Operation(summary = "Read an upload's report")
    Import getImport(@PathVariable long id, @AuthenticationPrincipal SignedIn clerk, Locale locale) {
        return Import.of(uploads.require(id, clerk.activities()), Language.of(locale));
    }

    @PostMapping("/{id}/save")
    @Operation(
            summary = "Save a checked upload, whole",
            description = "409 means that other changes came first. Read the new report, and save with a new key.")
    @ApiResponse(responseCode = "200", content = @Content(schema = @Schema(implementation = Import.class)))
    ResponseEntity<Object> saveImport(
            @PathVariable long id, @AuthenticationPrincipal SignedIn clerk, Locale locale, HttpServletRequest request) {
        return imports.save(id, clerk.activities(), clerk.login())
                ? ResponseEntity.ok(getImport(id, clerk, locale))
                : Problem.of(HttpStatus.CONFLICT, Text.of("import.changed-meanwhile"), request)
                        .asResponse();
    }
}
