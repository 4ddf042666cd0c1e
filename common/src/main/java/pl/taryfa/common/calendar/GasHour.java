package pl.taryfa.common.calendar;

/** An hour of a gas day, counted from 1 (06:00-07:00) to 23, 24 or 25. */
public record GasHour(GasDay day, int number) {}
