package org.stergm.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.apache.spark.api.java.JavaSparkContext;
import org.stergm.api.InputException;
import org.stergm.api.Job;
import org.stergm.api.Listener;
import org.stergm.api.ModelException;
import org.stergm.api.Plugins;
import org.stergm.api.Runner;
import org.stergm.api.data.Study;
import org.stergm.api.fit.Fit;
import org.stergm.core.Simulation;
import org.stergm.core.Stergm;
import org.stergm.io.StudyReader;

/** The Spark application that {@link ClusterIT} submits. It brings its own context. */
public final class Application {
  static final String PASSED = "every check passed";

  private static final String MODEL = "Form(~edges + mutual + gainers(2)) + Persist(~edges)";

  private final Runner spark = new SparkRunner();
  private final Plugins plugins =
      PluginJars.load(Path.of("examples/custom-term/target/custom-term.jar"));

  public static void main(String[] arguments) {
    try (JavaSparkContext context = new JavaSparkContext()) {
      Application application = new Application();
      application.matchesLocalResults();
      application.loadsPluginsOnceOnEachExecutor();
      application.passesFailuresBack();
      assertThat(context.sc().isStopped()).isFalse();
    }
    System.out.println(PASSED);
  }

  private void matchesLocalResults() {
    Path ties = Path.of("examples/classroom/ties.csv");
    Study study = StudyReader.create().networks(ties).read(plugins, Listener.SILENT);
    Fit fit = on(Stergm.localRunner(2)).fit(study, MODEL).seed(1).run();
    matchesLocal(
        "simulate",
        stergm -> {
          Simulation runs = stergm.simulate(fit).steps(20).replicates(12).seed(2).run();
          return List.of(runs.monitors(), runs.turnover());
        });
    matchesLocal("gof", stergm -> stergm.check(fit).draws(80).seed(3).goodnessOfFit());
    matchesLocal(
        "bootstrap",
        stergm ->
            stergm
                .fit(study, MODEL)
                .method("mple")
                .option("bootstrap", "40")
                .seed(4)
                .run()
                .coefficients());
  }

  private void matchesLocal(String name, Function<Stergm, Object> analysis) {
    Object expected = analysis.apply(on(Stergm.localRunner(2)));
    String pidFile = Path.of(name + ".pid").toAbsolutePath().toString();
    for (Runner runner : List.of(spark, new Stalling(spark, pidFile))) {
      assertThat(analysis.apply(on(runner)))
          .usingRecursiveComparison()
          .withEqualsForType(Double::equals, Double.class)
          .isEqualTo(expected);
    }
  }

  private void loadsPluginsOnceOnEachExecutor() {
    Job<String> whoRuns =
        (unit, loaded) -> ProcessHandle.current().pid() + " " + System.identityHashCode(loaded);
    Set<String> seen = new HashSet<>(spark.run(whoRuns, 8, plugins));
    seen.addAll(spark.run(whoRuns, 8, plugins));
    assertThat(seen)
        .extracting(pair -> Long.parseLong(pair.substring(0, pair.indexOf(' '))))
        .doesNotHaveDuplicates()
        .doesNotContain(ProcessHandle.current().pid());
  }

  private void passesFailuresBack() {
    Job<Integer> refusing =
        (unit, loaded) -> {
          throw new InputException("unit " + unit);
        };
    assertThatThrownBy(() -> spark.run(refusing, 4, plugins))
        .isExactlyInstanceOf(InputException.class)
        .hasMessage("unit 0");

    // The last unit never ends, so the failure has to come back without it.
    Job<Integer> exploding =
        (unit, loaded) ->
            switch (unit) {
              case 2, 3 -> throw new ModelException("unit " + unit);
              case 7 -> hang();
              default -> unit;
            };
    assertThatThrownBy(() -> spark.run(exploding, 8, plugins))
        .isExactlyInstanceOf(ModelException.class)
        .hasMessage("unit 2");
  }

  private Stergm on(Runner runner) {
    return Stergm.builder().plugins(plugins).runner(runner).build();
  }

  private static int hang() {
    while (true) {
      LockSupport.park();
    }
  }

  /**
   * The first executor to reach the middle unit writes its process id to a file and hangs, so the
   * job can end only if that executor is killed and the unit is run again.
   */
  private record Stalling(Runner runner, String pidFile) implements Runner {
    @Override
    public String name() {
      return "stalling";
    }

    @Override
    public <R extends Serializable> List<R> run(Job<R> job, int units, Plugins plugins) {
      String file = pidFile;
      Job<R> stalling =
          (unit, loaded) -> {
            R result = job.run(unit, loaded);
            if (unit == units / 2 && Files.notExists(Path.of(file))) {
              awaitDeath(Path.of(file));
            }
            return result;
          };
      return runner.run(stalling, units, plugins);
    }

    private static void awaitDeath(Path file) {
      try {
        Files.writeString(file, ProcessHandle.current().pid() + "\n");
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      hang();
    }
  }
}
