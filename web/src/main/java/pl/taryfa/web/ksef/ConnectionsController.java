package pl.taryfa.web.ksef;

import static java.util.function.Predicate.not;
import static java.util.stream.Collectors.collectingAndThen;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toCollection;

import java.io.Serializable;
import java.security.Principal;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.multipart.MultipartHttpServletRequest;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import pl.taryfa.common.calendar.ClockTime;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.contracts.Operator;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.ksef.client.Credential;
import pl.taryfa.web.ksef.client.KsefFailure;
import pl.taryfa.web.ksef.client.Seal;
import pl.taryfa.web.pages.NotFound;
import pl.taryfa.web.pages.Notices;
import pl.taryfa.web.pages.Uploads;
import pl.taryfa.web.secrets.Vault;

/** The admin's settings for each seller. No page and no message repeats a secret. */
@Controller
@RequestMapping("/admin/ksef")
class ConnectionsController {
    private static final int MOST_FILE_BYTES = 100_000;
    /** All that RSA-OAEP can carry with a 2048-bit key, less the timestamp. */
    private static final int LONGEST_TOKEN = 176;

    /** The plain fields of the form. */
    record Typed(Mode mode, String apiAddress, String qrAddress) implements Serializable {}

    /** A seller as the page shows it. Each certificate is its serial number and last day, or why it cannot be read. */
    record Seller(
            String names, Connection connection, Optional<Text> loginCertificate, Optional<Text> offlineCertificate) {}

    private final Connections connections;
    private final PartyStore parties;
    private final Vault vault;
    private final Clock clock;

    ConnectionsController(Connections connections, PartyStore parties, Vault vault, Clock clock) {
        this.connections = connections;
        this.parties = parties;
        this.vault = vault;
        this.clock = clock;
    }

    @GetMapping
    String list(Model model) {
        model.addAttribute(
                "sellers", names().keySet().stream().map(this::seller).toList());
        return "ksef/sellers";
    }

    @GetMapping("/{nip}")
    String show(@PathVariable String nip, Model model) {
        Seller seller = seller(nip);
        Connection connection = seller.connection();
        model.asMap()
                .putIfAbsent("typed", new Typed(connection.mode(), connection.apiAddress(), connection.qrAddress()));
        model.addAttribute("seller", seller).addAttribute("modes", Mode.values());
        return "ksef/seller";
    }

    @PostMapping("/{nip}")
    String save(
            @PathVariable String nip,
            @RequestParam Mode mode,
            @RequestParam String apiAddress,
            @RequestParam String qrAddress,
            MultipartHttpServletRequest secrets,
            Principal admin,
            RedirectAttributes redirect) {
        seller(nip);
        boolean saved = Notices.report(
                redirect,
                () -> connections.change(
                        nip,
                        new Settings(mode, apiAddress, qrAddress, loginIn(secrets), sealIn(secrets, "offline")),
                        admin.getName()));
        if (!saved) {
            redirect.addFlashAttribute("typed", new Typed(mode, apiAddress, qrAddress));
        }
        return "redirect:/admin/ksef/{nip}";
    }

    @PostMapping("/{nip}/test")
    String test(@PathVariable String nip, RedirectAttributes redirect) {
        Connection connection = seller(nip).connection();
        Notices.report(redirect, () -> {
            if (connection.apiAddress().isEmpty()) {
                throw new Refusal("ksef.addresses-missing");
            }
            try {
                connections.clientOf(connection).connect();
            } catch (KsefFailure failure) {
                throw new Refusal(failure.reason());
            }
            return Text.of("ksef.login-works");
        });
        return "redirect:/admin/ksef/{nip}";
    }

    @PostMapping("/{nip}/forget")
    String forget(@PathVariable String nip, Principal admin, RedirectAttributes redirect) {
        seller(nip);
        Notices.report(redirect, () -> connections.forgetSecrets(nip, admin.getName()));
        return "redirect:/admin/ksef/{nip}";
    }

    /** By NIP. One that no operator has any more is listed while it has a connection. */
    private Map<String, String> names() {
        Map<String, String> names = new TreeMap<>(parties.load().operators().values().stream()
                .collect(groupingBy(
                        Operator::nip,
                        mapping(
                                Operator::name,
                                collectingAndThen(toCollection(TreeSet::new), all -> String.join(", ", all))))));
        connections.all().forEach(connection -> names.putIfAbsent(connection.nip(), connection.nip()));
        return names;
    }

    private Seller seller(String nip) {
        String names = Optional.ofNullable(names().get(nip)).orElseThrow(NotFound::new);
        Connection connection = connections.of(nip);
        return new Seller(
                names,
                connection,
                describe(() -> connection.loginSeal(vault)),
                describe(() -> connection.offlineSeal(vault)));
    }

    private Optional<Text> describe(Supplier<Optional<Seal>> stored) {
        try {
            return stored.get()
                    .map(seal -> Text.of(
                            seal.validUntil().isBefore(clock.instant())
                                    ? "ksef.certificate-expired"
                                    : "ksef.certificate-stored",
                            seal.serialNumber(),
                            new ClockTime(seal.validUntil()).date()));
        } catch (Refusal locked) {
            return Optional.of(locked.reason());
        }
    }

    private Optional<Credential> loginIn(MultipartHttpServletRequest form) {
        String token = Objects.toString(form.getParameter("token"), "").strip();
        Optional<Seal> seal = sealIn(form, "login");
        if (token.isEmpty()) {
            return seal.map(Credential.class::cast);
        }
        if (seal.isPresent()) {
            throw new Refusal("ksef.token-and-certificate");
        }
        if (!token.matches("[!-~]{1," + LONGEST_TOKEN + "}")) {
            throw new Refusal("ksef.token-shape");
        }
        return Optional.of(new Credential.Token(token));
    }

    private Optional<Seal> sealIn(MultipartHttpServletRequest form, String purpose) {
        List<MultipartFile> files = form.getFiles(purpose + "Files").stream()
                .filter(not(MultipartFile::isEmpty))
                .toList();
        if (files.isEmpty()) {
            return Optional.empty();
        }
        if (files.stream().anyMatch(file -> file.getSize() > MOST_FILE_BYTES)) {
            throw new Refusal("ksef.certificate-unreadable");
        }
        Seal seal = Seal.read(
                files.stream().map(Uploads::asInput).map(InputFile::bytes).toList(),
                Objects.toString(form.getParameter(purpose + "Password"), ""));
        if (seal.validUntil().isBefore(clock.instant())) {
            throw new Refusal("ksef.certificate-expired", seal.serialNumber(), new ClockTime(seal.validUntil()).date());
        }
        return Optional.of(seal);
    }
}
