package pl.taryfa.common.calculation;

import pl.taryfa.common.money.Money;

/** Money and the working that gave it. Rules get one only from {@link Calculation#toAmount}. */
public record Amount(Money net, Explanation explanation) {}
