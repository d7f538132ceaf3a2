package org.stergm.api.data;

/** An action on a dyad. */
@FunctionalInterface
public interface DyadConsumer {
  void accept(int tail, int head);
}
