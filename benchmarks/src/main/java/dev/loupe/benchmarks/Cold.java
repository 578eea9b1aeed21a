package dev.loupe.benchmarks;

import dev.loupe.Optics;
import dev.loupe.benchmarks.Records.Address;
import dev.loupe.benchmarks.Records.Company;
import dev.loupe.benchmarks.Records.Employee;
import dev.loupe.benchmarks.Records.Street;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;

/** The first update in a new JVM, with class loading and the building of the optic. */
@BenchmarkMode(Mode.SingleShotTime)
public class Cold extends Contest {
  private Employee employee =
      new Employee("e", new Company("c", new Address("a", new Street("s", 1))));
  private Object maps = Peers.fourDeep(8);

  /** Does nothing, since a check would warm the JVM. */
  @Override
  void prepare() {}

  @Benchmark
  public Object lens() {
    return Optics.lens(Employee::company)
        .field(Company::address)
        .field(Address::street)
        .field(Street::number)
        .update(employee, number -> number + 1);
  }

  @Benchmark
  public Object path() {
    return Optics.path("a.b.c.d").update(maps, v -> v + 1);
  }
}
