package pl.taryfa.web.cli;

import java.io.IOException;
import java.nio.file.Files;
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
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;
import pl.taryfa.common.activity.Activity;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.charge.ContractCharges;
import pl.taryfa.common.table.Findings;
import pl.taryfa.common.tariff.ActivityKind;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Refusal;
import pl.taryfa.common.text.Text;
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

    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "FOLDER", description = "The input files, with any further tariffs in FOLDER/tariffs/.")
    private Path folder;

    @Option(
            names = "--month",
            required = true,
            paramLabel = "YYYY-MM",
            converter = MonthConverter.class,
            description = "The gas month.")
    private GasMonth month;

    @Option(
            names = "--invoices",
            paramLabel = "OUT",
            description = "Also write each contract's first invoice as a draft there, as PDF and FA(3) XML.")
    private @Nullable Path invoices;

    @Option(names = "--polish", description = "Write messages and notes in Polish.")
    private boolean polish;

    private final Map<String, List<Charge>> charges = new LinkedHashMap<>();
    private final List<InvoiceContent> drafts = new ArrayList<>();
    private boolean anyStopped;

    @Override
    public Integer call() {
        if (!Files.isDirectory(folder)) {
            throw new ParameterException(
                    command.commandLine(),
                    Text.of("calculate.no-folder", folder).in(language()));
        }
        try {
            return calculate(new FolderPricing(folder));
        } catch (IOException e) {
            report("calculate.error", Text.of("calculate.io", e).in(language()));
            return Taryfa.FAULT;
        }
    }

    private int calculate(FolderPricing input) throws IOException {
        report(input.findings());
        if (input.findings().hasFaults()) {
            return Taryfa.FAULT;
        }
        for (ActivityKind activity : ActivityKind.values()) {
            Activity.Pricing pricing = input.pricing(activity, month);
            input.parties().contractsOf(activity).forEach(contract -> price(contract, pricing, input));
        }
        if (invoices != null) {
            var files = new DraftFiles(invoices, Clock.systemUTC());
            for (InvoiceContent draft : drafts) {
                files.write(draft);
            }
        }
        if (!anyStopped || !charges.isEmpty()) {
            ChargesCsv.write(charges, language(), command.commandLine().getOut());
        }
        return anyStopped ? Taryfa.FAULT : ExitCode.OK;
    }

    private void price(Contract contract, Activity.Pricing pricing, FolderPricing input) {
        try {
            ContractCharges priced = pricing.price(contract.code());
            if (invoices != null) {
                InvoiceContent.first(contract, input.parties(), month, priced, input.vatRates())
                        .ifPresent(drafts::add);
            }
            Stream.concat(priced.holds().stream(), priced.warnings().stream())
                    .forEach(warning -> report("calculate.warning", contract.code() + ": " + warning.in(language())));
            if (!priced.charges().isEmpty()) {
                charges.put(contract.code(), priced.charges());
            }
        } catch (Refusal refusal) {
            anyStopped = true;
            report(
                    "calculate.error",
                    language()
                            .say(
                                    "calculate.stopped",
                                    contract.code(),
                                    refusal.reason().in(language())));
        }
    }

    private void report(Findings findings) {
        findings.warnings().forEach(warning -> report("calculate.warning", warning.in(language())));
        findings.faults().forEach(fault -> report("calculate.error", fault.in(language())));
        if (findings.faultCount() > Findings.MOST_LISTED) {
            report(
                    "calculate.error",
                    Text.of("import.more-faults", findings.faultCount() - Findings.MOST_LISTED)
                            .in(language()));
        }
    }

    private void report(String key, String message) {
        command.commandLine().getErr().println(language().say(key, message));
    }

    private Language language() {
        return polish ? Language.POLISH : Language.ENGLISH;
    }

    static final class MonthConverter implements ITypeConverter<GasMonth> {

        @Override
        public GasMonth convert(String value) {
            try {
                return GasMonth.parse(value);
            } catch (Refusal refusal) {
                throw new TypeConversionException(refusal.reason().in(Language.ENGLISH));
            }
        }
    }
}
