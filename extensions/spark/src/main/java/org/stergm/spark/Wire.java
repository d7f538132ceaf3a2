package org.stergm.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.stergm.api.Plugins;
import org.stergm.api.fit.Estimator;
import org.stergm.api.sample.Sampler;
import org.stergm.api.term.Constraint;
import org.stergm.api.term.Term;
import org.stergm.api.term.TermFamily;

/**
 * Turns jobs, results and failures into bytes and back. Spark carries only the bytes, since its
 * serializer may be Kryo, and cannot see the classes of plugin jars.
 */
final class Wire {
  /** The services whose jars may define a job, a result or an exception. */
  private static final List<Class<?>> SERVICES =
      List.of(Estimator.class, Term.class, TermFamily.class, Constraint.class, Sampler.class);

  private Wire() {}

  static byte[] write(Serializable value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    } catch (IOException e) {
      throw new IllegalArgumentException("cannot serialize " + value.getClass().getName(), e);
    }
    return bytes.toByteArray();
  }

  /** A throwable that cannot be serialized still sends its text and its place. */
  static byte[] writeFailure(Throwable failure) {
    try {
      return write(failure);
    } catch (IllegalArgumentException notSerializable) {
      Throwable standIn = new IllegalStateException(failure.toString());
      standIn.setStackTrace(failure.getStackTrace());
      return write(standIn);
    }
  }

  static Object read(byte[] bytes, Plugins plugins) {
    try (ObjectInputStream in = new Input(bytes, plugins)) {
      return in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("the driver and an executor differ in their classes", e);
    }
  }

  private static final class Input extends ObjectInputStream {
    private final Plugins plugins;

    Input(byte[] bytes, Plugins plugins) throws IOException {
      super(new ByteArrayInputStream(bytes));
      this.plugins = plugins;
    }

    @Override
    protected Class<?> resolveClass(ObjectStreamClass type)
        throws IOException, ClassNotFoundException {
      try {
        return super.resolveClass(type);
      } catch (ClassNotFoundException missing) {
        for (ClassLoader loader : otherLoaders()) {
          try {
            return Class.forName(type.getName(), false, loader);
          } catch (ClassNotFoundException alsoMissing) {
            missing.addSuppressed(alsoMissing);
          }
        }
        throw missing;
      }
    }

    private List<ClassLoader> otherLoaders() {
      Stream<ClassLoader> ofPlugins =
          SERVICES.stream()
              .flatMap(service -> plugins.all(service).stream())
              .map(provider -> provider.getClass().getClassLoader());
      return Stream.concat(Stream.of(Thread.currentThread().getContextClassLoader()), ofPlugins)
          .filter(Objects::nonNull)
          .distinct()
          .toList();
    }
  }
}
