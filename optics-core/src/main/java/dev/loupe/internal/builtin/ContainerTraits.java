package dev.loupe.internal.builtin;

import dev.loupe.internal.collect.Persistent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.RandomAccess;
import org.pcollections.HashPMap;
import org.pcollections.OrderedPMap;
import org.pcollections.PCollection;
import org.pcollections.PMap;
import org.pcollections.PVector;
import org.pcollections.TreePVector;

/**
 * What the engine needs to know of a container's class, beyond what a structure tells.
 *
 * @param standard whether it is a {@link Map} or a {@link Collection}
 * @param persistent whether it is one of pcollections' types, as Loupe's own containers are
 * @param holdsAnything whether it takes any key and any child, null too
 * @param keysByEquals whether it is known to tell keys apart by {@code equals}
 * @param keysByIdentity whether it tells equal keys apart
 * @param quickIndex whether reading an element by position is known not to walk the list
 * @param binary whether it is a {@code byte[]}, which is data more than it is a list
 */
public record ContainerTraits(
    boolean standard,
    boolean persistent,
    boolean holdsAnything,
    boolean keysByEquals,
    boolean keysByIdentity,
    boolean quickIndex,
    boolean binary) {
  public static ContainerTraits of(Class<?> type) {
    boolean plain =
        type == ArrayList.class
            || type == HashMap.class
            || type == LinkedHashMap.class
            || type == TreePVector.class
            || type.getPackageName().equals(Persistent.class.getPackageName());
    return new ContainerTraits(
        Map.class.isAssignableFrom(type) || Collection.class.isAssignableFrom(type),
        PMap.class.isAssignableFrom(type) || PCollection.class.isAssignableFrom(type),
        plain,
        plain
            || type == Map.of().getClass()
            || type == Map.of(0, 0).getClass()
            || type == HashPMap.class
            || type == OrderedPMap.class,
        IdentityHashMap.class.isAssignableFrom(type),
        type.isArray()
            || RandomAccess.class.isAssignableFrom(type)
            || PVector.class.isAssignableFrom(type),
        type == byte[].class);
  }
}
