package pl.taryfa.common.charge;

/** Where a charge arises: a point, a balancing area, the terminal or a storage facility. */
public record Place(String code, String name, String tariffGroup) {}
