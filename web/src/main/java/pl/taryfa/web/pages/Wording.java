package pl.taryfa.web.pages;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.unbescape.html.HtmlEscape;
import pl.taryfa.common.calculation.Quantity;
import pl.taryfa.common.calendar.GasDay;
import pl.taryfa.common.calendar.GasMonth;
import pl.taryfa.common.charge.Charge;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.text.Coded;
import pl.taryfa.common.text.Language;
import pl.taryfa.common.text.Text;

/** Puts values into words and figures for one reader. Templates know it as {@code say}. */
public record Wording(Language language) {

    private static final Pattern SUBSCRIPT = Pattern.compile("_(\\w+)");
    private static final DateTimeFormatter MINUTE = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    public String key(String key) {
        return language.say(key);
    }

    public String key(String key, Object argument) {
        return language.say(key, argument.toString());
    }

    public String text(Text text) {
        return text.in(language);
    }

    /** An enum's name, kept in texts as {@code <group>.<code>}. */
    public String label(String group, Coded value) {
        return language.say(group + "." + value.code());
    }

    public String money(Money money) {
        return number(money.zloty());
    }

    public String number(BigDecimal number) {
        return figures(number.toPlainString());
    }

    public String count(long count) {
        return figures(Long.toString(count));
    }

    /** Text whose plain numbers are rewritten in the reader's manner. */
    public String figures(String plain) {
        return language.numbers(plain);
    }

    /** A formula as HTML, escaped, with {@code S_s} set as a subscript. */
    public String formula(String formula) {
        return SUBSCRIPT.matcher(HtmlEscape.escapeHtml4Xml(formula)).replaceAll("<sub>$1</sub>");
    }

    public String month(GasMonth month) {
        return DateTimeFormatter.ofPattern("LLLL uuuu", language.locale()).format(month.yearMonth());
    }

    /** Warsaw time, to the minute. */
    public String time(Instant instant) {
        return MINUTE.format(instant.atZone(GasDay.WARSAW));
    }

    /** An IBAN in groups of four. */
    public String account(String iban) {
        return iban.replaceAll("(.{4})(?=.)", "$1 ");
    }

    public String quantity(Quantity quantity) {
        return number(quantity.amount()) + " " + quantity.unit().symbol();
    }

    /** True if a line cites a clause by another tariff's numbering, as {@code 4.1.28 (1/2027)}, which needs a footnote. */
    public boolean borrowsClauses(List<Charge> lines) {
        return lines.stream().anyMatch(line -> line.citation().clause().contains("("));
    }
}
