package pl.taryfa.web.orders;

import java.util.Locale;

/** {@code ZAM/2026/00001}. It is also the code under which an accepted order is billed. */
record OrderNumber(int year, int sequence) {
    @Override
    public String toString() {
        return String.format(Locale.ROOT, "ZAM/%d/%05d", year, sequence);
    }
}
