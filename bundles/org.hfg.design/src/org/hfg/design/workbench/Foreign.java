package org.hfg.design.workbench;

import java.lang.reflect.Executable;
import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;

/**
 * A public type of Sirius or of a library under it, used by reflection: the build has no Sirius.
 */
record Foreign(Class<?> type) {
  /** A type as the bundle of Sirius's diagram editor sees it. */
  static Foreign named(String name) {
    try {
      return new Foreign(Platform.getBundle("org.eclipse.sirius.diagram.ui").loadClass(name));
    } catch (ClassNotFoundException missing) {
      throw new IllegalStateException("This version of Sirius has no " + name + ".", missing);
    }
  }

  /** The value of the constant {@code INSTANCE}. */
  Object instance() {
    try {
      return type.getField("INSTANCE").get(null);
    } catch (ReflectiveOperationException missing) {
      throw new IllegalStateException(missing);
    }
  }

  /** Calls the method of a name that takes these arguments; the target is null if it is static. */
  Object call(Object target, String name, Object... arguments) {
    try {
      return fitting(
              Stream.of(type.getMethods()).filter(each -> each.getName().equals(name)),
              name,
              arguments)
          .invoke(target, arguments);
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException(failure);
    }
  }

  Object create(Object... arguments) {
    try {
      return fitting(Stream.of(type.getConstructors()), "constructor", arguments)
          .newInstance(arguments);
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException(failure);
    }
  }

  private <T extends Executable> T fitting(Stream<T> candidates, String name, Object... arguments) {
    return candidates
        .filter(each -> each.getParameterCount() == arguments.length)
        .filter(
            each ->
                IntStream.range(0, arguments.length)
                    .allMatch(
                        i ->
                            each.getParameterTypes()[i].isPrimitive()
                                || each.getParameterTypes()[i].isInstance(arguments[i])))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "This version of Sirius has no " + name + " in " + type.getName() + "."));
  }

  /** An object of this interface, whose methods answer by name. The others give null or false. */
  Object implement(Map<String, Function<Object[], Object>> methods) {
    return Proxy.newProxyInstance(
        type.getClassLoader(),
        new Class<?>[] {type},
        (proxy, method, arguments) ->
            switch (method.getName()) {
              case "equals" -> proxy == arguments[0];
              case "hashCode" -> System.identityHashCode(proxy);
              default ->
                  methods
                      .getOrDefault(
                          method.getName(),
                          none -> method.getReturnType() == boolean.class ? Boolean.FALSE : null)
                      .apply(arguments);
            });
  }
}
