package app.closed;

/** A class with a wither, in a package that the module does not open to Loupe. */
public final class Locked {
  private final long cents;

  public Locked(long cents) {
    this.cents = cents;
  }

  public long getCents() {
    return cents;
  }

  public Locked withCents(long cents) {
    return new Locked(cents);
  }
}
