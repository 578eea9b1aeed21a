package dev.loupe.benchmarks;

import dev.loupe.Optics;
import dev.loupe.PathOptic;
import dev.loupe.optic.Lens;
import dev.loupe.optic.OptionalOptic;
import fj.F;
import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import scala.Function1;

/** Sets a string and updates an int, four records deep. */
public class Records extends Contest {
  public record Street(String name, int number) {}

  public record Address(String city, Street street) {}

  public record Company(String name, Address address) {}

  public record Employee(String name, Company company) {}

  private static final Lens<Employee, Street> STREET =
      Optics.lens(Employee::company).field(Company::address).field(Address::street);
  private static final Lens<Employee, String> NAME = STREET.field(Street::name);
  private static final Lens<Employee, Integer> NUMBER = STREET.field(Street::number);
  private static final OptionalOptic<Employee, String> CHECKED_NAME =
      Optics.path(Employee.class, "company.address.street.name", String.class);
  private static final OptionalOptic<Employee, Integer> CHECKED_NUMBER =
      Optics.path(Employee.class, "company.address.street.number", Integer.class);
  private static final PathOptic PATH_NAME = Optics.path("company.address.street.name");
  private static final PathOptic PATH_NUMBER = Optics.path("company.address.street.number");

  // Monocle's macros expand to Lens.apply and andThen, which is what Java can call.
  private static final monocle.PLens<Employee, Employee, Street, Street> MONOCLE_STREET =
      monocle(Employee::company, company -> old -> new Employee(old.name, company))
          .andThen(monocle(Company::address, address -> old -> new Company(old.name, address)))
          .andThen(monocle(Address::street, street -> old -> new Address(old.city, street)));
  private static final monocle.PLens<Employee, Employee, String, String> MONOCLE_NAME =
      MONOCLE_STREET.andThen(monocle(Street::name, name -> old -> new Street(name, old.number)));
  private static final Function1<Employee, Employee> MONOCLE_INCREMENT =
      MONOCLE_STREET
          .andThen(monocle(Street::number, number -> old -> new Street(old.name, number)))
          .modify(number -> number + 1);

  private static final fj.data.optic.Lens<Employee, Street> FJ_STREET =
      fj(Employee::company, company -> old -> new Employee(old.name, company))
          .composeLens(fj(Company::address, address -> old -> new Company(old.name, address)))
          .composeLens(fj(Address::street, street -> old -> new Address(old.city, street)));
  private static final fj.data.optic.Lens<Employee, String> FJ_NAME =
      FJ_STREET.composeLens(fj(Street::name, name -> old -> new Street(name, old.number)));
  private static final F<Employee, Employee> FJ_INCREMENT =
      FJ_STREET
          .composeLens(fj(Street::number, number -> old -> new Street(old.name, number)))
          .modify(number -> number + 1);

  /** Whether 50 other optics and record types run first. */
  @Param({"false", "true"})
  public boolean crowded;

  // Not final, so that the JIT cannot fold them. The number is past the cache of small Integers.
  private Employee employee =
      new Employee("e", new Company("c", new Address("a", new Street("s", 1_000))));
  private String name = "renamed";
  private Lens<Employee, String> nameInField = NAME;
  private Lens<Employee, Integer> numberInField = NUMBER;

  @Override
  void prepare() throws IOException, ReflectiveOperationException {
    if (crowded) {
      Crowd.run();
    }
    requireSame(
        employee,
        setByHand(),
        setLens(),
        setMonocle(),
        setFunctionalJava(),
        setChecked(),
        setPath(),
        setInlineLens(),
        setFieldLens());
    requireSame(
        employee,
        updateByHand(),
        updateLens(),
        updateMonocle(),
        updateFunctionalJava(),
        updateChecked(),
        updatePath(),
        updateInlineLens(),
        updateFieldLens());
  }

  @Benchmark
  public Employee setByHand() {
    Employee old = employee;
    Company company = old.company;
    Address address = company.address;
    Street street = new Street(name, address.street.number);
    return new Employee(old.name, new Company(company.name, new Address(address.city, street)));
  }

  @Benchmark
  public Employee updateByHand() {
    Employee old = employee;
    Company company = old.company;
    Address address = company.address;
    Street street = address.street;
    return new Employee(
        old.name,
        new Company(
            company.name, new Address(address.city, new Street(street.name, street.number + 1))));
  }

  @Benchmark
  public Employee setLens() {
    return NAME.set(employee, name);
  }

  @Benchmark
  public Employee updateLens() {
    return NUMBER.update(employee, number -> number + 1);
  }

  @Benchmark
  public Employee setFieldLens() {
    return nameInField.set(employee, name);
  }

  @Benchmark
  public Employee updateFieldLens() {
    return numberInField.update(employee, number -> number + 1);
  }

  @Benchmark
  public Employee setInlineLens() {
    return Optics.lens(Employee::company)
        .field(Company::address)
        .field(Address::street)
        .field(Street::name)
        .set(employee, name);
  }

  @Benchmark
  public Employee updateInlineLens() {
    return Optics.lens(Employee::company)
        .field(Company::address)
        .field(Address::street)
        .field(Street::number)
        .update(employee, number -> number + 1);
  }

  @Benchmark
  public Employee setChecked() {
    return CHECKED_NAME.set(employee, name);
  }

  @Benchmark
  public Employee updateChecked() {
    return CHECKED_NUMBER.update(employee, number -> number + 1);
  }

  @Benchmark
  public Employee setPath() {
    return PATH_NAME.set(employee, name);
  }

  @Benchmark
  public Employee updatePath() {
    return PATH_NUMBER.update(employee, number -> number + 1);
  }

  @Benchmark
  public Employee setMonocle() {
    return MONOCLE_NAME.replace(name).apply(employee);
  }

  @Benchmark
  public Employee updateMonocle() {
    return MONOCLE_INCREMENT.apply(employee);
  }

  @Benchmark
  public Employee setFunctionalJava() {
    return FJ_NAME.set(name).f(employee);
  }

  @Benchmark
  public Employee updateFunctionalJava() {
    return FJ_INCREMENT.f(employee);
  }

  private static <S, A> monocle.PLens<S, S, A, A> monocle(
      Function1<S, A> get, Function1<A, Function1<S, S>> set) {
    return monocle.Lens$.MODULE$.apply(get, set);
  }

  private static <S, A> fj.data.optic.Lens<S, A> fj(F<S, A> get, F<A, F<S, S>> set) {
    return fj.data.optic.Lens.lens(get, set);
  }
}
