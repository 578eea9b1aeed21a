package dev.loupe.benchmarks.scaling;

/** How the work that an operation has to do grows with its input. */
enum Job {
  /** Not at all, or with the logarithm. */
  CONSTANT,
  /** In proportion, or by n log n. */
  LINEAR,
  /** As finding one child does in the container at hand. */
  READ,
  /** As changing one child does in the container at hand. */
  WRITE;

  Job on(Holder holder) {
    return switch (this) {
      case READ -> holder.read();
      case WRITE -> holder.write();
      case CONSTANT, LINEAR -> this;
    };
  }
}
