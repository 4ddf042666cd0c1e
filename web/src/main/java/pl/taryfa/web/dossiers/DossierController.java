package pl.taryfa.web.dossiers;

import java.util.List;
import java.util.Map;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import pl.taryfa.common.facts.Columns;
import pl.taryfa.common.table.Finding;
import pl.taryfa.common.table.InputFile;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.access.Role;
import pl.taryfa.web.access.SignedIn;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.contracts.PartyStore;
import pl.taryfa.web.data.RowForm;
import pl.taryfa.web.pages.Download;
import pl.taryfa.web.pages.Links;
import pl.taryfa.web.pages.Notices;
import pl.taryfa.web.pages.Uploads;

/** The forms of a contract's contacts, securities and attachments. Each leads back to the contract's page. */
@Controller
class DossierController {

    static final String PATH = "/office/contracts/";

    private static final String ROW = PATH + "{name:contacts|securities}";

    private final PartyStore parties;
    private final Dossiers dossiers;
    private final Attachments attachments;

    DossierController(PartyStore parties, Dossiers dossiers, Attachments attachments) {
        this.parties = parties;
        this.dossiers = dossiers;
        this.attachments = attachments;
    }

    @GetMapping(ROW)
    String form(
            @PathVariable String name,
            @RequestParam Map<String, String> cells,
            @AuthenticationPrincipal SignedIn user,
            Model model) {
        return show(RowForm.opened(Dossiers.layout(name), cells), contract(cells, user), model);
    }

    @PostMapping(ROW)
    String save(
            @PathVariable String name,
            @RequestParam Map<String, String> cells,
            @AuthenticationPrincipal SignedIn user,
            Model model,
            RedirectAttributes redirect) {
        Contract contract = contract(cells, user);
        RowForm form = RowForm.sent(Dossiers.layout(name), cells);
        List<Finding> faults = dossiers.save(form.asFile(), form.seen(), user.login());
        if (!faults.isEmpty()) {
            Notices.problem(model, Text.of("data.refused"));
            return show(form.refusedFor(faults), contract, model);
        }
        Notices.report(redirect, () -> Text.of("records.saved"));
        return "redirect:" + pageOf(contract);
    }

    @PostMapping(PATH + "attachments")
    String attach(
            @RequestParam(name = "contract") String code,
            @RequestParam MultipartFile file,
            @AuthenticationPrincipal SignedIn user,
            RedirectAttributes redirect) {
        Contract contract = user.contract(code, parties.load());
        Notices.report(redirect, () -> attachments.add(contract, Uploads.asInput(file), file.getSize(), user.login()));
        return "redirect:" + pageOf(contract);
    }

    @PostMapping(PATH + "attachments/{id}/remove")
    String remove(
            @PathVariable long id,
            @RequestParam(name = "contract") String code,
            @AuthenticationPrincipal SignedIn user,
            RedirectAttributes redirect) {
        Contract contract = user.contract(code, parties.load());
        Notices.report(redirect, () -> attachments.remove(contract, id, user.login()));
        return "redirect:" + pageOf(contract);
    }

    @GetMapping({PATH + "attachments/{id}", "/portal/contracts/attachments/{id}"})
    ResponseEntity<byte[]> download(
            @PathVariable long id,
            @RequestParam(name = "contract") String code,
            @AuthenticationPrincipal SignedIn user) {
        InputFile file = attachments.open(user.contract(code, parties.load()), id);
        return Download.OPAQUE.of(file.name(), file.bytes());
    }

    private Contract contract(Map<String, String> cells, SignedIn user) {
        return user.contract(cells.getOrDefault(Columns.CONTRACT.name(), ""), parties.load());
    }

    private static String show(RowForm form, Contract contract, Model model) {
        model.addAttribute("form", form)
                .addAttribute(
                        "fields",
                        form.fieldsToFill().stream()
                                .filter(field -> field.column() != Columns.CONTRACT)
                                .toList())
                .addAttribute("contract", contract)
                .addAttribute("back", pageOf(contract));
        return "directory/contract-row";
    }

    private static String pageOf(Contract contract) {
        return Links.contract(Role.CLERK.area(), contract.code());
    }
}
