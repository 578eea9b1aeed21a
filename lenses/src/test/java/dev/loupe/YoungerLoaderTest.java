package dev.loupe;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs other tests again with their records in a new class loader, as a plug-in's would be. Loupe
 * keeps what it learns of such classes in another place, and has to learn it all again.
 */
class YoungerLoaderTest {
  @ParameterizedTest
  @ValueSource(
      classes = {
        TypedOpticTest.class,
        CheckedPathTest.class,
        DeclaredTypeTest.class,
        DeleteTest.class,
        GenericTypeTest.class,
        ReusedPathTest.class,
        ContainerKindTest.class
      })
  void recordsFromAYoungerLoaderBehaveTheSame(Class<?> tests) throws Exception {
    URL[] folder = {tests.getProtectionDomain().getCodeSource().getLocation()};
    try (URLClassLoader loader = new ChildFirst(folder)) {
      Constructor<?> constructor = loader.loadClass(tests.getName()).getDeclaredConstructor();
      assertThat(constructor.getDeclaringClass()).isNotEqualTo(tests);
      constructor.setAccessible(true);
      for (Method method : constructor.getDeclaringClass().getDeclaredMethods()) {
        if (method.isAnnotationPresent(Test.class)) {
          method.setAccessible(true);
          method.invoke(constructor.newInstance());
        }
      }
    }
  }

  private static final class ChildFirst extends URLClassLoader {
    ChildFirst(URL[] folder) {
      super(folder, YoungerLoaderTest.class.getClassLoader());
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve)
        throws ClassNotFoundException {
      if (findResource(name.replace('.', '/') + ".class") == null) {
        return super.loadClass(name, resolve);
      }
      Class<?> loaded = findLoadedClass(name);
      return loaded == null ? findClass(name) : loaded;
    }
  }
}
