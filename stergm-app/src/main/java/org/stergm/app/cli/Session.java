package org.stergm.app.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.stergm.api.Listener;
import org.stergm.api.Plugins;
import org.stergm.api.sample.Sampler;
import org.stergm.app.plugin.Names;
import picocli.CommandLine;

/** What a running command works with: the services, the common flags and standard output. */
public final class Session {
  private final String command;
  private final List<String> arguments;
  private final Wiring wiring;
  private final CommonOptions options;
  private final Catalogue commands;
  private final Console console;
  private final PrintWriter out;
  private @Nullable Long drawnSeed;

  Session(
      String command,
      List<String> arguments,
      Wiring wiring,
      Catalogue commands,
      Console console,
      PrintWriter out) {
    this.command = command;
    this.arguments = arguments;
    this.wiring = wiring;
    this.options = wiring.options();
    this.commands = commands;
    this.console = console;
    this.out = out;
  }

  public Plugins plugins() {
    return wiring.get(Plugins.class);
  }

  /** Where notices, warnings and progress go. */
  public Listener listener() {
    return console;
  }

  /** Standard output, for results alone. */
  public PrintWriter out() {
    console.clearProgress();
    return out;
  }

  /** Whether the result is to be one JSON object. */
  public boolean isJson() {
    return options.json;
  }

  /** The seed that was given, or else one that is drawn and announced on the first call. */
  public long seed() {
    if (options.seed != null) {
      return options.seed;
    }
    if (drawnSeed == null) {
      drawnSeed = ThreadLocalRandom.current().nextLong(1, 1_000_000_000);
      console.notice("drew a seed; to repeat this run, add --seed " + drawnSeed);
    }
    return drawnSeed;
  }

  /** The name of the installed sampler that the user chose. */
  public Optional<String> sampler() {
    return Optional.ofNullable(options.sampler)
        .map(name -> Names.find("sampler", name, plugins().all(Sampler.class)).name());
  }

  /** A shell command that gives the same result again. It holds the seed. */
  public String commandLine() {
    return Replay.command(command, arguments, seed());
  }

  /** The picocli model of every command. */
  public CommandLine allCommands() {
    return commands.tree();
  }
}
