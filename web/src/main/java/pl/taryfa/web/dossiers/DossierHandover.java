package pl.taryfa.web.dossiers;

import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import pl.taryfa.common.text.Text;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.imports.Handover;

/** A new customer would see the former one's files and securities, and its orders would be mailed to the former contacts. */
@Component
class DossierHandover implements Handover {

    private final Dossiers dossiers;
    private final Attachments attachments;

    DossierHandover(Dossiers dossiers, Attachments attachments) {
        this.dossiers = dossiers;
        this.attachments = attachments;
    }

    @Override
    public Optional<Text> obstacleTo(Contract contract) {
        boolean inUse = attachments.of(contract).stream().anyMatch(file -> file.removedAt() == null)
                || Stream.concat(
                                dossiers.contactsOf(contract.code()).stream(),
                                dossiers.securitiesOf(contract.code()).stream())
                        .anyMatch(row -> !row.cancelled());
        return inUse ? Optional.of(Text.of("party.dossier-in-use", contract.code())) : Optional.empty();
    }
}
