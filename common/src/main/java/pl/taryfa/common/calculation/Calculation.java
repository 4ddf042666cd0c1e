package pl.taryfa.common.calculation;

import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import pl.taryfa.common.calculation.Explanation.Input;
import pl.taryfa.common.calculation.Explanation.Step;
import pl.taryfa.common.money.Money;
import pl.taryfa.common.text.Text;

/**
 * An exact value together with the formula that gave it. Every operation extends both at once, so the explanation
 * cannot drift from the amount. Units are checked: a formula that does not come out in złoty cannot become a charge.
 */
public final class Calculation {

    private final BigFraction value;
    private final Measure measure;
    private final Formula formula;
    private final List<Step> steps;
    private final List<Input> inputs;

    private Calculation(BigFraction value, Measure measure, Formula formula, List<Step> steps, List<Input> inputs) {
        this.value = value;
        this.measure = measure;
        this.formula = formula;
        this.steps = steps;
        this.inputs = inputs;
    }

    /** A figure from the customer's own facts. */
    public static Calculation of(Symbol symbol, Quantity quantity) {
        return of(symbol, quantity, "");
    }

    public static Calculation of(Symbol symbol, Money money) {
        return of(symbol, Unit.ZLOTY.of(money.zloty()));
    }

    /** A figure that a clause of the tariff sets. */
    public static Calculation of(Symbol symbol, Quantity quantity, String clause) {
        var input = new Input(
                symbol.name(),
                symbol.meaning(),
                quantity.amount(),
                quantity.unit().symbol(),
                clause);
        Formula formula = Formula.atom(symbol.name(), quantity.inFormula());
        return new Calculation(quantity.exact(), quantity.unit().measure(), formula, List.of(), List.of(input));
    }

    /** A number that is part of the formula itself, such as the 100% from which a discount is taken. */
    public static Calculation constant(Quantity quantity) {
        Formula formula = Formula.literal(quantity.inFormula());
        return new Calculation(quantity.exact(), quantity.unit().measure(), formula, List.of(), List.of());
    }

    /** The sum of one or more terms. */
    public static Calculation sum(List<Calculation> terms) {
        return terms.stream().reduce(Calculation::plus).orElseThrow();
    }

    public Calculation times(Symbol symbol, Quantity quantity) {
        return times(of(symbol, quantity));
    }

    public Calculation times(Calculation other) {
        return with(other, value.multiply(other.value), measure.times(other.measure), formula.times(other.formula));
    }

    public Calculation dividedBy(Calculation other) {
        Measure quotient = measure.dividedBy(other.measure);
        return with(other, value.divide(other.value), quotient, formula.dividedBy(other.formula));
    }

    public Calculation plus(Calculation other) {
        Calculation alike = other.in(measure);
        return with(alike, value.add(alike.value), measure, formula.plus(alike.formula));
    }

    public Calculation minus(Calculation other) {
        Calculation alike = other.in(measure);
        return with(alike, value.subtract(alike.value), measure, formula.minus(alike.formula));
    }

    /** Turns what the operator owes into a credit. */
    public Calculation negated() {
        return new Calculation(value.negate(), measure, formula.negated(), steps, inputs);
    }

    public Calculation absolute() {
        return new Calculation(value.abs(), measure, formula.absolute(), steps, inputs);
    }

    public boolean isAbove(Calculation other) {
        return value.subtract(other.in(measure).value).signum() > 0;
    }

    public Calculation atMost(Calculation limit) {
        Calculation alike = limit.in(measure);
        BigFraction lesser = isAbove(alike) ? alike.value : value;
        return with(alike, lesser, measure, Formula.call("min", formula, alike.formula));
    }

    /** A rounding that the tariff itself prescribes along the way, half away from zero. */
    public Calculation roundedTo(int places) {
        BigFraction rounded = Decimals.exact(value.bigDecimalValue(places, RoundingMode.HALF_UP));
        Formula call = Formula.call("round", formula, Formula.literal(Integer.toString(places)));
        return new Calculation(rounded, measure, call, steps, inputs);
    }

    /** Closes a step: from here on the formula shows only the symbol, and the working is listed under it. */
    public Calculation as(Symbol symbol, Unit unit) {
        Calculation converted = in(unit.measure());
        String result = Decimals.written(converted.value);
        Formula working = converted.formula;
        var step =
                new Step(symbol.name(), symbol.meaning(), working.symbols(), working.numbers(), result, unit.symbol());
        Formula named = Formula.atom(symbol.name(), result);
        return new Calculation(converted.value, converted.measure, named, union(List.of(step), steps), inputs);
    }

    /** The value before any rounding, for comparing prices. What is billed comes from {@link #toAmount}. */
    public BigFraction exactly(Unit unit) {
        return in(unit.measure()).value;
    }

    /** The amount in złoty, rounded once, with its working. */
    public Amount toAmount(Symbol symbol, List<Text> notes) {
        Calculation zloty = as(symbol, Unit.ZLOTY);
        return new Amount(Money.rounding(zloty.value), new Explanation(zloty.steps, zloty.inputs, notes));
    }

    /** Converts between units of one kind, and shows it: grosze become złoty by a visible "/ 100". */
    private Calculation in(Measure target) {
        BigFraction factor = measure.factorTo(target);
        Formula shown = formula;
        if (!factor.getNumerator().equals(BigInteger.ONE)) {
            shown = shown.times(Formula.literal(factor.getNumerator().toString()));
        }
        if (!factor.getDenominator().equals(BigInteger.ONE)) {
            shown = shown.dividedBy(Formula.literal(factor.getDenominator().toString()));
        }
        return new Calculation(value.multiply(factor), target, shown, steps, inputs);
    }

    private Calculation with(Calculation other, BigFraction result, Measure unit, Formula combined) {
        return new Calculation(result, unit, combined, union(steps, other.steps), union(inputs, other.inputs));
    }

    private static <T> List<T> union(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }
}
