package app.model;

/** A class with a wither. */
public final class Money {
  private final long cents;

  public Money(long cents) {
    this.cents = cents;
  }

  public long getCents() {
    return cents;
  }

  public Money withCents(long cents) {
    return new Money(cents);
  }
}
