package dev.loupe.internal.model;

import java.lang.reflect.Type;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The type of a place that takes an enum's constants, and numbers too.
 *
 * @param forNumber gives what the place holds for a number, or null if it does not take that one
 */
public record NumberedEnum(Class<?> raw, IntFunction<@Nullable Object> forNumber) implements Type {}
