package dev.loupe.benchmarks;

/** How long a run measures. */
enum Effort {
  FULL(3, 3, 100),
  QUICK(1, 3, 100),
  SMOKE(1, 1, 1);

  static final String PROPERTY = "loupe.effort";

  /** How many JVMs each heat gets. */
  final int rounds;

  /** How many timed turns each contestant gets in one JVM. */
  final int turns;

  final int turnMillis;

  Effort(int rounds, int turns, int turnMillis) {
    this.rounds = rounds;
    this.turns = turns;
    this.turnMillis = turnMillis;
  }

  static Effort current() {
    return valueOf(System.getProperty(PROPERTY, FULL.name()));
  }
}
