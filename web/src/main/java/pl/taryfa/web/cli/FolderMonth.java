package pl.taryfa.web.cli;

import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Refusal;

/** The arguments that name a folder of files and a month to price. */
final class FolderMonth {
    @Parameters(
            index = "0",
            paramLabel = "FOLDER",
            description = "The input files, with any further tariffs in FOLDER/tariffs/.")
    private Path folder;

    @Option(
            names = "--month",
            required = true,
            paramLabel = "YYYY-MM",
            converter = MonthConverter.class,
            description = "The gas month.")
    private GasMonth month;

    FolderPricing read(Console console) throws IOException {
        return new FolderPricing(console.existingFolder(folder));
    }

    GasMonth month() {
        return month;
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
