package org.stergm.app.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stergm.api.InputException;
import org.stergm.api.ModelException;

/** What the user is told when a command throws, and the exit status. */
record Failure(int status, String message) {
  private static final int OUR_FAULT = 1;
  private static final int BAD_INPUT = 2;
  private static final int BAD_MODEL = 3;
  private static final int MAX_CAUSES = 20;

  /** Sorts out a throwable, given a way to ask whether a plugin is at fault. */
  static Failure of(Throwable thrown, Function<Throwable, Optional<String>> blame) {
    // Guice and runners wrap what they catch.
    List<Throwable> chain =
        Stream.iterate(thrown, Objects::nonNull, Throwable::getCause).limit(MAX_CAUSES).toList();
    for (Throwable cause : chain) {
      String message = String.valueOf(cause.getMessage());
      if (cause instanceof InputException) {
        return new Failure(BAD_INPUT, message);
      } else if (cause instanceof ModelException) {
        return new Failure(BAD_MODEL, message);
      } else if (cause instanceof OutOfMemoryError) {
        return outOfMemory();
      }
    }
    // The innermost plugin is the one at fault: a runner only passes on what a term threw.
    for (int k = chain.size() - 1; k >= 0; k--) {
      Optional<String> pluginFault = blame.apply(chain.get(k));
      if (pluginFault.isPresent()) {
        return new Failure(BAD_INPUT, pluginFault.get());
      }
    }
    return thrown instanceof UncheckedIOException
        ? new Failure(BAD_INPUT, "cannot read or write a file: " + thrown.getMessage())
        : ourFault(thrown);
  }

  boolean isBadInput() {
    return status == BAD_INPUT;
  }

  private static Failure outOfMemory() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return new Failure(
        BAD_MODEL,
        "out of memory, with a limit of "
            + megabytes
            + " MB. Raise the limit, as with STERGM_OPTS=-Xmx"
            + (2 * megabytes / 1024 + 1)
            + "g, or use fewer --threads or a smaller network.");
  }

  private static Failure ourFault(Throwable thrown) {
    StringWriter trace = new StringWriter();
    thrown.printStackTrace(new PrintWriter(trace));
    return new Failure(
        OUR_FAULT,
        "a fault in stergm itself. Please report it with the command and this trace.\n"
            + trace.toString().stripTrailing());
  }
}
