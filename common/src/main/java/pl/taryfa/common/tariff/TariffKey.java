package pl.taryfa.common.tariff;

import pl.taryfa.common.text.Coded;

/** The key of a row in a tariff's table, where no enum names the rows. */
public record TariffKey(String code) implements Coded {

    @Override
    public String name() {
        return code;
    }
}
