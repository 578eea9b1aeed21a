package dev.loupe.benchmarks;

import dev.loupe.Optics;
import dev.loupe.optic.Lens;
import lombok.With;
import org.immutables.value.Value;
import org.openjdk.jmh.annotations.Benchmark;

/** Sets a string three values deep, in classes that Immutables and Lombok generate. */
public class ValueClasses extends Contest {
  @Value.Immutable
  public interface Town {
    String name();

    int zip();
  }

  @Value.Immutable
  public interface Owner {
    String name();

    Town town();
  }

  @Value.Immutable
  public interface Shop {
    String name();

    Owner owner();
  }

  @lombok.Value
  @With
  public static class Port {
    private final String name;
    private final int zip;
  }

  @lombok.Value
  @With
  public static class Captain {
    private final String name;
    private final Port port;
  }

  @lombok.Value
  @With
  public static class Ship {
    private final String name;
    private final Captain captain;
  }

  private static final Lens<Shop, String> TOWN =
      Optics.lens(Shop::owner).field(Owner::town).field(Town::name);
  private static final Lens<Ship, String> PORT =
      Optics.lens(Ship::getCaptain).field(Captain::getPort).field(Port::getName);

  // Not final, so that the JIT cannot fold them.
  private Shop shop =
      ImmutableShop.builder()
          .name("s")
          .owner(
              ImmutableOwner.builder()
                  .name("o")
                  .town(ImmutableTown.builder().name("t").zip(1_000).build())
                  .build())
          .build();
  private Ship ship = new Ship("s", new Captain("c", new Port("p", 1_000)));
  private String name = "renamed";

  @Override
  void prepare() {
    requireSame(shop, immutablesLens(), immutablesByHand());
    requireSame(ship, lombokLens(), lombokByHand());
  }

  @Benchmark
  public Shop immutablesLens() {
    return TOWN.set(shop, name);
  }

  @Benchmark
  public Shop immutablesByHand() {
    Owner owner = shop.owner();
    Town town = ImmutableTown.copyOf(owner.town()).withName(name);
    return ImmutableShop.copyOf(shop).withOwner(ImmutableOwner.copyOf(owner).withTown(town));
  }

  @Benchmark
  public Ship lombokLens() {
    return PORT.set(ship, name);
  }

  @Benchmark
  public Ship lombokByHand() {
    Captain captain = ship.getCaptain();
    return ship.withCaptain(captain.withPort(captain.getPort().withName(name)));
  }
}
