package dev.loupe.internal.model;

/**
 * Marks the structure of a container that {@code Deep.freeze} and {@code Deep.thaw} go through but
 * do not replace. It is no {@code java.util} collection, so its holder could not take one.
 */
public interface KeepsKind {}
