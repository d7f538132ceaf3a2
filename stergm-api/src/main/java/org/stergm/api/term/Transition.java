package org.stergm.api.term;

import org.stergm.api.data.Graph;
import org.stergm.api.data.Shape;

/**
 * One step of a network, on the nodes present at both its ends. A term that asks for {@link #past}
 * or the time is explicitly dynamic: a simulation binds it anew at each step, so ask while binding.
 * What it returns may be kept, and read from any thread. Only stergm implements it.
 */
public interface Transition {
  /** The nodes of this step, numbered from 0. They may differ from one step to the next. */
  Shape shape();

  /**
   * The network {@code lag} waves before the later one; 1 is the wave that the step starts from.
   * The largest lag that a model asks for is its Markov order.
   */
  Graph past(int lag);

  /** The ages of ties. A simulation keeps the returned object current and does not bind anew. */
  TieAges ages();

  /** The position of the later wave, counting the first wave as 0: tergm's {@code .TimeID}. */
  int timeId();

  /**
   * The time of the later wave: tergm's {@code .Time}. Labels are times if they are rising numbers;
   * otherwise this is {@link #timeId}.
   */
  double time();

  /** A node's name in the user's files, for messages. */
  String id(int node);

  /** Each node as its own level, labelled by its position from 1 in the node order of its panel. */
  Factor identity();
}
