package pl.taryfa.web.contracts;

import pl.taryfa.common.tariff.ActivityKind;

/** The seller of one activity. */
public record Operator(ActivityKind activity, String name, String nip, String address, String iban) {}
