package org.example.epidemic;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.stergm.api.data.Network;
import org.stergm.api.data.Panel;
import org.stergm.api.data.Shape;
import org.stergm.api.data.Study;
import org.stergm.api.data.Wave;
import org.stergm.api.sim.DynamicNetwork;
import org.stergm.api.sim.Population;
import org.stergm.core.Stergm;

/** An SIS epidemic with births and deaths, on two networks that differ only in concurrency. */
public final class Sis {
  private static final int PEOPLE = 2000;
  private static final double TRANSMISSION = 0.08;
  private static final double RECOVERY = 0.022;
  private static final double DEATH = 0.001;

  public static void main(String[] arguments) {
    // Both have a mean degree near 0.7, and partnerships that last 50 steps.
    run("concurrency", -11.73, 0);
    run("monogamy", -9.35, Double.NEGATIVE_INFINITY);
  }

  private static void run(String name, double edges, double concurrent) {
    Wave empty = Wave.builder("0", Network.empty(Shape.undirected(PEOPLE))).build();
    String model = "Form(~edges + concurrent) + Persist(~edges)";
    DynamicNetwork network =
        Stergm.create()
            .simulate(Study.of(Panel.of(List.of(empty))), model, edges, concurrent, Math.log(49))
            .monitor("meandeg")
            .sizeOffset()
            .burnIn(500)
            .seed(1)
            .start();
    Population people = network.population();
    Random random = new Random(1);
    IntStream.range(0, PEOPLE).forEach(node -> people.set(node, "infected", node < PEOPLE / 10));

    for (int step = 0; step < 1500; step++) {
      BitSet exposed = new BitSet();
      network
          .graph()
          .forEachTie(
              (a, b) -> {
                if (people.is(a, "infected") != people.is(b, "infected")
                    && random.nextDouble() < TRANSMISSION) {
                  exposed.set(people.is(a, "infected") ? b : a);
                }
              });
      for (int node = 0; node < people.size(); node++) {
        boolean stillIll = people.is(node, "infected") && random.nextDouble() >= RECOVERY;
        people.set(node, "infected", stillIll || exposed.get(node));
        if (random.nextDouble() < DEATH) {
          people.remove(node);
        }
        if (random.nextDouble() < 1.2 * DEATH) {
          people.add(Map.of("infected", false));
        }
      }
      network.step();
    }
    long ill =
        IntStream.range(0, people.size()).filter(node -> people.is(node, "infected")).count();
    System.out.printf(
        Locale.ROOT,
        "%-12s %d people, mean degree %.2f, prevalence %.2f%n",
        name,
        people.size(),
        network.monitors()[0],
        (double) ill / people.size());
  }
}
