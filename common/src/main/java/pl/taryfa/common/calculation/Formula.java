package pl.taryfa.common.calculation;

/** One expression written twice: in symbols, and with the numbers put in. */
record Formula(String symbols, String numbers, Binding binding) {

    /** How tightly an expression holds together, loosest first. */
    enum Binding {
        SUM,
        PRODUCT,
        ATOM
    }

    static Formula atom(String symbols, String numbers) {
        return new Formula(
                symbols, numbers.startsWith("-") ? "(−" + numbers.substring(1) + ")" : numbers, Binding.ATOM);
    }

    static Formula literal(String number) {
        return atom(number, number);
    }

    static Formula call(String function, Formula first, Formula second) {
        return atom(
                "%s(%s; %s)".formatted(function, first.symbols, second.symbols),
                "%s(%s; %s)".formatted(function, first.numbers, second.numbers));
    }

    Formula plus(Formula other) {
        return join(" + ", other, Binding.SUM);
    }

    Formula negated() {
        Formula operand = atLeast(Binding.PRODUCT);
        return new Formula("−" + operand.symbols, "−" + operand.numbers, Binding.SUM);
    }

    Formula absolute() {
        return atom("abs(" + symbols + ")", "abs(" + numbers + ")");
    }

    Formula minus(Formula other) {
        return join(" − ", other.atLeast(Binding.PRODUCT), Binding.SUM);
    }

    Formula times(Formula other) {
        return atLeast(Binding.PRODUCT).join(" × ", other.atLeast(Binding.PRODUCT), Binding.PRODUCT);
    }

    Formula dividedBy(Formula other) {
        return atLeast(Binding.PRODUCT).join(" / ", other.atLeast(Binding.ATOM), Binding.PRODUCT);
    }

    private Formula atLeast(Binding needed) {
        return binding.compareTo(needed) >= 0 ? this : atom("(" + symbols + ")", "(" + numbers + ")");
    }

    private Formula join(String operator, Formula other, Binding result) {
        return new Formula(symbols + operator + other.symbols, numbers + operator + other.numbers, result);
    }
}
