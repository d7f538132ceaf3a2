package org.stergm.core.testing;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;

/** Objects as another process would receive them. */
public final class Copies {
  private Copies() {}

  @SuppressWarnings("unchecked") // What is read is what was written.
  public static <T extends Serializable> T of(T original) {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes(original)))) {
      return (T) in.readObject();
    } catch (IOException | ClassNotFoundException failure) {
      throw new AssertionError(failure);
    }
  }

  public static byte[] bytes(Serializable object) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(object);
    } catch (IOException failure) {
      throw new AssertionError(failure);
    }
    return bytes.toByteArray();
  }
}
