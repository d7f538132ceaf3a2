package org.stergm.app.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** A command's help, with its own flags first and then those that it shares with others. */
final class Usage {
  /** The headings of the mixins that get a section, by the name of their field. */
  private static final List<Map.Entry<String, String>> SECTIONS =
      List.of(Map.entry("data", "Data"), Map.entry("common", "For every command"));

  private Usage() {}

  static void print(CommandLine parser, PrintWriter out) {
    parser.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, Usage::flags);
    parser.getHelpSectionMap().remove(UsageMessageSpec.SECTION_KEY_OPTION_LIST_HEADING);
    out.print(parser.getUsageMessage().replaceAll("(\\R){3,}", "$1$1"));
  }

  private static String flags(Help help) {
    List<OptionSpec> own = new ArrayList<>(help.commandSpec().options());
    StringBuilder shared = new StringBuilder();
    for (Map.Entry<String, String> section : SECTIONS) {
      CommandSpec mixin = help.commandSpec().mixins().get(section.getKey());
      if (mixin != null) {
        own.removeAll(mixin.options());
        shared.append(section(help, section.getValue(), mixin.options()));
      }
    }
    return section(help, "Options", own) + shared;
  }

  private static String section(Help help, String heading, List<OptionSpec> flags) {
    return flags.isEmpty()
        ? ""
        : help.createHeading("%n%s:%n", heading) + help.optionListExcludingGroups(flags);
  }
}
