package pl.taryfa.storage.tariff;

import pl.taryfa.common.text.Coded;

/** The rules that lines cite. Each version of the tariff gives their numbers. */
public enum Clause implements Coded {
    BUNDLE_FEE,
    FLEXIBLE_FEE,
    UNBUNDLED_FEE,
    PART_OF_MONTH,
    RATE_CHANGE,
    CALORIFIC_EXTENSION,
    AGREED_SERVICE,
    FREE_QUALITY_TEST,
    MONTHLY,
    WEEKLY,
    WEEKLY_BLOCKS,
    DAILY,
    INTRADAY,
    CREDIT_WORKS_OR_FAILURE,
    CREDIT_OTHER_WITHDRAWAL,
    CREDIT_OTHER_INJECTION,
    CREDIT_SHUTDOWN,
    PASSED_ON,
    PASSED_ON_SHUTDOWN
}
