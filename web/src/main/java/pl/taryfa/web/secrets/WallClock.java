package pl.taryfa.web.secrets;

import java.time.Clock;

/** The time as the outside world has it, for one-time codes and signatures. It is the application's own, except in the demo. */
public record WallClock(Clock clock) {}
