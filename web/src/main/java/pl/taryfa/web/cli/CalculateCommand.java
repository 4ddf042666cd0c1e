package pl.taryfa.web.cli;

import static java.util.function.Function.identity;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pl.taryfa.common.activity.Activity;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.web.billing.ChargesCsv;
import pl.taryfa.web.contracts.Contract;
import pl.taryfa.web.invoices.InvoiceContent;

@Command(
        name = "calculate",
        description = "Price a folder of files for one gas month and print the charge lines as CSV. Needs no database.",
        exitCodeListHeading = "Exit codes:%n",
        exitCodeList = {
            "0:Every contract was priced.",
            "2:A fault in the input (no lines are printed), or a contract could not be billed (the others' lines are)."
        })
final class CalculateCommand implements Callable<Integer> {

    @Mixin
    private final Console console = new Console();

    @Mixin
    private final FolderMonth source = new FolderMonth();

    @Option(
            names = "--invoices",
            paramLabel = "OUT",
            description = "Also write each contract's first invoice as a draft there, as PDF and FA(3) XML.")
    private @Nullable Path invoices;

    private final Map<String, List<Charge>> charges = new LinkedHashMap<>();
    private final List<InvoiceContent> drafts = new ArrayList<>();
    private boolean anyStopped;

    @Override
    public Integer call() {
        return console.run(() -> calculate(source.read(console)));
    }

    private int calculate(FolderPricing input) throws IOException {
        if (!console.report(input.findings())) {
            return Taryfa.FAULT;
        }
        for (ActivityKind activity : ActivityKind.values()) {
            Activity.Pricing pricing = input.pricing(activity, source.month());
            input.parties().contractsOf(activity).forEach(contract -> price(contract, pricing, input));
        }
        if (invoices != null) {
            var files = new DraftFiles(invoices, Clock.systemUTC());
            for (InvoiceContent draft : drafts) {
                files.write(draft, input.parties().contract(draft.contract()).terms());
            }
        }
        if (!anyStopped || !charges.isEmpty()) {
            ChargesCsv.write(charges, console.language(), console.out());
        }
        return anyStopped ? Taryfa.FAULT : ExitCode.OK;
    }

    private void price(Contract contract, Activity.Pricing pricing, FolderPricing input) {
        try {
            ContractCharges priced = pricing.price(contract.code());
            if (invoices != null) {
                InvoiceContent.first(contract, input.parties(), source.month(), priced, input.vatRates())
                        .ifPresent(drafts::add);
            }
            Stream.of(
                            priced.holds().stream(),
                            priced.warnings().stream(),
                            contract.outsideTerm(priced.charges()).stream())
                    .flatMap(identity())
                    .forEach(warning -> console.warn(contract.code() + ": " + warning.in(console.language())));
            if (!priced.charges().isEmpty()) {
                charges.put(contract.code(), priced.charges());
            }
        } catch (Refusal refusal) {
            anyStopped = true;
            console.error(console.language()
                    .say("calculate.stopped", contract.code(), refusal.reason().in(console.language())));
        }
    }
}
