package org.stergm.app.cli;

import java.io.PrintWriter;
import java.util.HashSet;
import java.util.Set;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.stergm.api.Listener;

/** Standard error: notices, warnings, errors, and on a terminal a line of progress. Thread-safe. */
final class Console implements Listener {
  private static final long SECOND = 1_000_000_000;
  private static final long QUIET_START = 2 * SECOND;
  private static final long REDRAW = SECOND / 5;
  private static final int WIDTH = 60;

  private final PrintWriter err;
  private final boolean terminal;
  private final LongSupplier nanoTime;
  private final long started;
  private final Set<String> said = new HashSet<>();
  private long nextDraw = QUIET_START;
  private int drawnLength;
  private boolean quiet;
  private volatile @Nullable String held;

  Console(PrintWriter err, boolean terminal, LongSupplier nanoTime) {
    this.err = err;
    this.terminal = terminal;
    this.nanoTime = nanoTime;
    started = nanoTime.getAsLong();
  }

  synchronized void setQuiet(boolean quiet) {
    this.quiet = quiet;
  }

  @Override
  public synchronized void notice(String message) {
    if (!quiet) {
      say("notice: " + message);
    }
  }

  /** Keeps a notice back until there is progress or a result, as it is noise beside bad input. */
  void hold(String notice) {
    held = notice;
  }

  /** Gives the notice that was held back, if there is one. */
  void release() {
    String notice = held;
    if (notice != null) {
      held = null;
      notice(notice);
    }
  }

  @Override
  public synchronized void warning(String message) {
    say("warning: " + message);
  }

  synchronized void error(String message) {
    say("error: " + message);
  }

  @Override
  public void progress(String activity, double fraction) {
    release();
    if (terminal) {
      draw(activity, fraction);
    }
  }

  private synchronized void draw(String activity, double fraction) {
    long elapsed = nanoTime.getAsLong() - started;
    if (quiet || elapsed < nextDraw) {
      return;
    }
    nextDraw = elapsed + REDRAW;
    String line =
        activity.substring(0, Math.min(activity.length(), WIDTH))
            + (Double.isNaN(fraction) ? "" : " " + Math.round(100 * fraction) + "%")
            + " ("
            + elapsed / SECOND
            + " s)";
    err.print("\r" + line + " ".repeat(Math.max(0, drawnLength - line.length())));
    err.flush();
    drawnLength = line.length();
  }

  synchronized void clearProgress() {
    if (drawnLength > 0) {
      err.print("\r" + " ".repeat(drawnLength) + "\r");
      err.flush();
      drawnLength = 0;
    }
  }

  private void say(String line) {
    if (said.add(line)) {
      clearProgress();
      err.println(line);
    }
  }
}
