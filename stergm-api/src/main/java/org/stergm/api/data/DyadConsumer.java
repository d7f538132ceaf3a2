package org.stergm.api.data;

/** An action on a dyad. It is called on the thread that passed it, and is not kept. */
@FunctionalInterface
public interface DyadConsumer {
  void accept(int tail, int head);
}
