package org.stergm.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A standalone Spark master and two workers: child processes that listen on loopback alone. */
final class Cluster implements AutoCloseable {
  static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  private static final Path SPARK = Path.of(System.getProperty("spark.home")).toAbsolutePath();
  private static final Duration PATIENCE = Duration.ofMinutes(10);
  private static final String LOOPBACK = "127.0.0.1";

  private final Path folder;
  private final List<Child> children = new CopyOnWriteArrayList<>();

  /** A process, with the files that take its output. */
  record Child(Process process, Path out, Path log) {
    /** Waits until its log matches, and returns the first group. */
    String awaitLog(String regex) throws IOException, InterruptedException {
      return await(log, regex);
    }

    String await(Path file, String regex) throws IOException, InterruptedException {
      long end = System.nanoTime() + PATIENCE.toNanos();
      while (process.isAlive() && System.nanoTime() < end) {
        Matcher found =
            Pattern.compile(regex).matcher(Files.exists(file) ? Files.readString(file) : "");
        if (found.find()) {
          return found.group(1);
        }
        Thread.sleep(100);
      }
      throw new AssertionError(file + " never matched " + regex + "\n" + Files.readString(log));
    }

    /** Its standard output, once it has ended well. */
    String result() throws IOException, InterruptedException {
      boolean ended = process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS);
      assertThat(ended && process.exitValue() == 0).as("%s", Files.readString(log)).isTrue();
      return Files.readString(out);
    }
  }

  Cluster(Path folder) throws IOException {
    this.folder = folder;
    Files.writeString(
        folder.resolve("spark-defaults.conf"),
        """
        spark.driver.host %1$s
        spark.driver.bindAddress %1$s
        spark.master.rest.enabled false
        spark.ui.enabled false
        spark.executor.memory 512m
        """
            .formatted(LOOPBACK));
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
  }

  /** Starts the daemons on free ports, and returns the master's URL. */
  String start() throws IOException, InterruptedException {
    Child master = daemon("master.Master");
    String url = master.awaitLog("Starting Spark master at (spark://\\S+)\\s");
    for (String name : List.of("first", "second")) {
      String work = folder.resolve(name).toString();
      daemon("worker.Worker", "--cores", "1", "--memory", "1g", "--work-dir", work, url);
    }
    master.awaitLog("(?s)(Registering worker.*){2}");
    return url;
  }

  /** The command that Spark's scripts come down to, for a class in its deploy package. */
  static List<String> command(String mainClass, String... arguments) {
    List<String> words = new ArrayList<>(List.of(JAVA.toString(), "-cp", SPARK + "/jars/*"));
    Stream.of("java.lang", "java.lang.invoke", "java.nio", "java.util", "sun.nio.ch")
        .forEach(name -> words.add("--add-opens=java.base/" + name + "=ALL-UNNAMED"));
    words.add("org.apache.spark.deploy." + mainClass);
    words.addAll(List.of(arguments));
    return words;
  }

  /** Starts a process in the cluster's folder, to be stopped with the cluster at the latest. */
  Child launch(List<String> command) throws IOException {
    Path out = folder.resolve(children.size() + ".out");
    Path log = folder.resolve(children.size() + ".log");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    Map<String, String> environment = builder.environment();
    environment.keySet().removeIf(name -> name.matches("(SPARK|HADOOP|YARN)_.*"));
    environment.put("SPARK_HOME", SPARK.toString());
    environment.put("SPARK_CONF_DIR", folder.toString());
    environment.put("SPARK_LOCAL_DIRS", folder.toString());
    environment.put("SPARK_LOCAL_IP", LOOPBACK);
    environment.put("SPARK_LOCAL_HOSTNAME", LOOPBACK);
    // A worker insists on this, but uses it only to find the jars of a source checkout.
    environment.put("SPARK_SCALA_VERSION", "2.13");
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    Process process = builder.redirectOutput(out.toFile()).redirectError(log.toFile()).start();
    Child child = new Child(process, out, log);
    children.add(child);
    return child;
  }

  /** Kills an executor without warning. It must be one of this cluster's. */
  void kill(long pid) {
    ProcessHandle executor = processes().filter(own -> own.pid() == pid).findAny().orElseThrow();
    assertThat(executor.destroyForcibly()).isTrue();
  }

  @Override
  public void close() {
    // The master goes first, so that no executor is replaced.
    List<ProcessHandle> all = processes().toList();
    all.forEach(ProcessHandle::destroyForcibly);
    children.forEach(child -> child.process().onExit().join());
  }

  private Stream<ProcessHandle> processes() {
    return children.stream()
        .map(Child::process)
        .filter(Process::isAlive)
        .flatMap(child -> Stream.concat(Stream.of(child.toHandle()), child.descendants()));
  }

  private Child daemon(String mainClass, String... arguments) throws IOException {
    List<String> words = command(mainClass, "--host", LOOPBACK, "--port", "0", "--webui-port", "0");
    words.addAll(List.of(arguments));
    return launch(words);
  }
}
