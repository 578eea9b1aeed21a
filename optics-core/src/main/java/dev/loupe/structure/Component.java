package dev.loupe.structure;

import java.lang.reflect.Type;

/**
 * One writable part of a record, or of a class that is used like one.
 *
 * @param name its name in a path, such as {@code city}
 * @param accessor the name of the method that reads it, such as {@code getCity}
 * @param type its declared type, which may use the type variables of the class and its supertypes
 */
public record Component(String name, String accessor, Type type) {}
