package org.stergm.app.commands;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stergm.app.Panels;
import org.stergm.app.Run;

class SummaryCommandTest {
  @TempDir Path folder;

  @Test
  void countsWavesAndTransitions() throws IOException {
    assertThat(Run.of("summary", Panels.tiny(folder)).text())
        .containsPattern("wave +nodes +ties +missing\n1 +4 +4 +0\n2 +4 +5 +0")
        .containsPattern("formed +kept +dissolved.*\n1 to 2 +4 +2 +3 +1 ");
  }

  @Test
  void jsonHasTheStatisticsInFormulaOrder() throws IOException {
    String model = "Persist(~edges) + Form(~nodefactor('sex', levels='Ü'))";
    JsonObject summary = Run.of("summary", Panels.tiny(folder), "--model", model, "--json").json();
    String expected =
        """
        [{"process": "Persist", "name": "edges", "value": 3},
         {"process": "Form", "name": "nodefactor.sex.Ü", "value": 2}]
        """;
    assertThat(summary.get("statistics")).isEqualTo(JsonParser.parseString(expected));
  }

  @Test
  void badInputIsNamed() {
    Run.of("summary").fails(2, "--network");
    Run.of("summary", "--network", folder.resolve("absent.csv")).fails(2, "absent.csv");
  }
}
