package app.model;

import java.util.List;

/** The root of the model. */
public record Shop(Owner owner, List<Item> items) {
  /** Who runs it. */
  public record Owner(String name, Role role) {}

  /** What an owner may do. */
  public enum Role {
    CLERK,
    MANAGER
  }

  /** One thing on sale. */
  public record Item(int qty, Money price) {}
}
