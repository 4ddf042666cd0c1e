package pl.taryfa.web.credits;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.UUID;

/** The operator's word that a credit is due, given before a document can carry it. */
record CreditGrant(UUID credit, BigDecimal net, LocalDate grantedOn, String grantedBy) {}
