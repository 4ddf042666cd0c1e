package pl.taryfa.regasification.fuel;

/** The LNG in all the terminal's tanks at the start and the end of a regasification year, in kWh. */
public record Tanks(int year, long opening, long closing) {}
