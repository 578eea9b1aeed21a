package dev.loupe.immutables.protobuf;

import static dev.loupe.internal.Values.ABSENT;
import static dev.loupe.optic.OpticException.Kind.UNSUPPORTED;
import static dev.loupe.optic.OpticException.Kind.WRONG_TYPE;
import static java.util.Objects.requireNonNull;

import com.google.protobuf.Any;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Descriptors.OneofDescriptor;
import com.google.protobuf.Message;
import dev.loupe.internal.Handles;
import dev.loupe.internal.Refusal;
import dev.loupe.internal.Values;
import dev.loupe.internal.model.SparseRecord;
import dev.loupe.internal.model.Unseen;
import dev.loupe.structure.Change;
import dev.loupe.structure.Component;
import dev.loupe.structure.Structure;
import dev.loupe.structure.Structure.Kind;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A generated message, used like a record. A write starts from {@code toBuilder()}, which carries
 * over all that is not named and shares the other messages.
 */
final class MessageStructure implements Structure<Message>, SparseRecord, Unseen.Source {
  private static final Unseen PACKED =
      new Unseen(
          List.of(Message.class),
          () ->
              new Refusal(
                  UNSUPPORTED,
                  "found Any, whose packed message could hide a match. Unpack it first."));

  private final Message blank;
  private final Map<String, Part> parts = new LinkedHashMap<>();
  private final Map<String, String> byJsonName = new HashMap<>();

  private MessageStructure(Message blank) {
    this.blank = blank;
    Map<String, List<Method>> getters = FieldAccessor.candidates(blank.getClass());
    for (FieldDescriptor field : blank.getDescriptorForType().getFields()) {
      add(new MessageField(blank, field, FieldAccessor.find(blank, field, getters)));
      byJsonName.putIfAbsent(field.getJsonName(), field.getName());
    }
    if (blank.getDescriptorForType().isExtendable()) {
      add(new Extensions());
    }
    add(new UnknownFields());
  }

  /** Gives null where the class does not fix the fields, as {@code DynamicMessage} does not. */
  static @Nullable Structure<?> of(Class<?> type) {
    try {
      Method factory = type.getDeclaredMethod("getDefaultInstance");
      return Modifier.isStatic(factory.getModifiers()) && factory.getReturnType() == type
          ? new MessageStructure((Message) Handles.of(factory).invoke())
          : null;
    } catch (NoSuchMethodException notGenerated) {
      return null;
    } catch (Throwable e) {
      throw Handles.rethrow(e);
    }
  }

  @Override
  public Kind kind() {
    return Kind.RECORD;
  }

  @Override
  public List<Component> components() {
    return parts.values().stream().map(Part::component).toList();
  }

  @Override
  public Collection<?> keys(Message message) {
    return parts.keySet().stream().filter(name -> part(name).read(message) != ABSENT).toList();
  }

  @Override
  public boolean visitChildren(
      Message message, BiPredicate<@Nullable Object, @Nullable Object> visitor) {
    for (Map.Entry<String, Part> part : parts.entrySet()) {
      Object child = part.getValue().read(message);
      if (child != ABSENT && !visitor.test(part.getKey(), child)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Object get(Message message, @Nullable Object key, Object absent) {
    Part part = parts.get(key);
    Object child = part == null ? ABSENT : part.read(message);
    return child == ABSENT ? absent : child;
  }

  @Override
  public Message rebuild(Message message, List<Change> changes) {
    Message next = changed(message, changes);
    return next.isInitialized() || !message.isInitialized() ? next : refuseIncomplete(next);
  }

  @Override
  public Message create(List<Change> children) {
    Message created = changed(blank, children);
    return created.isInitialized() ? created : refuseIncomplete(created);
  }

  @Override
  public @Nullable Unseen besideChildren(Object message) {
    return message instanceof Any any && !any.getValue().isEmpty() ? PACKED : null;
  }

  @Override
  public Object blank() {
    return blank;
  }

  @Override
  public @Nullable String nameFor(String alias) {
    return byJsonName.get(alias);
  }

  @Override
  public List<String> rivalsOf(String name) {
    OneofDescriptor oneof =
        part(name) instanceof MessageField field ? field.descriptor.getContainingOneof() : null;
    return oneof == null
        ? List.of()
        : oneof.getFields().stream()
            .map(FieldDescriptor::getName)
            .filter(other -> !other.equals(name))
            .toList();
  }

  @Override
  public @Nullable Object asAccessorReads(String name, @Nullable Object child) {
    return child != null && part(name) instanceof MessageField field
        ? field.asAccessorReads(child)
        : child;
  }

  private Message changed(Message message, List<Change> changes) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (Change change : changes) {
      values.put((String) change.key(), change.value() == null ? ABSENT : change.value());
    }
    Message.Builder builder = null;
    for (Map.Entry<String, Object> entry : values.entrySet()) {
      Part part = part(entry.getKey());
      Object old = part.read(message);
      if (!isSame(old, entry.getValue())) {
        builder = builder == null ? message.toBuilder() : builder;
        part.clear(builder);
        if (entry.getValue() != ABSENT) {
          write(builder, entry.getKey(), entry.getValue(), old);
        }
      }
    }
    return builder == null ? message : builder.buildPartial();
  }

  private void write(Message.Builder builder, String name, Object value, Object old) {
    try {
      part(name).write(builder, value, old);
    } catch (Refusal refusal) {
      throw refusal.inside(name);
    }
  }

  private Message refuseIncomplete(Message message) {
    throw new Refusal(
        WRONG_TYPE,
        Values.nameOf(blank.getClass())
            + " would lack the required field \""
            + message.findInitializationErrors().get(0)
            + "\". Give it a value.");
  }

  /**
   * Whether storing a value changes nothing. A message keeps no list or map that it is given, so
   * those count by their elements.
   */
  private static boolean isSame(@Nullable Object old, @Nullable Object value) {
    if (old == value || old == null || old instanceof Message) {
      return old == value;
    } else if (old instanceof Map<?, ?> before && value instanceof Map<?, ?> after) {
      return isSame(before.keySet(), after.keySet()) && isSame(before.values(), after.values());
    } else if (old instanceof Collection<?> before && value instanceof Collection<?> after) {
      Iterator<?> others = RawText.elements(after).iterator();
      return before.size() == after.size()
          && RawText.elements(before).stream().allMatch(element -> isSame(element, others.next()));
    }
    return old.equals(value);
  }

  private void add(Part part) {
    parts.put(part.component().name(), part);
  }

  private Part part(String name) {
    return requireNonNull(parts.get(name));
  }
}
