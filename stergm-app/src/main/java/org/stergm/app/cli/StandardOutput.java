package org.stergm.app.cli;

import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import org.stergm.api.InputException;

/** Standard output, which remembers a failed write: a full disk must not pass for success. */
final class StandardOutput extends OutputStream {
  private final OutputStream target;
  private @Nullable IOException failure;

  StandardOutput(OutputStream target) {
    this.target = target;
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int length) {
    try {
      target.write(bytes, from, length);
    } catch (IOException e) {
      failure = e;
    }
  }

  /** Throws if output was lost, unless its reader chose to stop, as {@code head} does. */
  void check() {
    if (failure != null && !String.valueOf(failure.getMessage()).contains("pipe")) {
      throw new InputException("cannot write to standard output: " + failure.getMessage(), failure);
    }
  }
}
