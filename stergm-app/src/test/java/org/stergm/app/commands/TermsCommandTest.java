package org.stergm.app.commands;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.stergm.app.Run;

class TermsCommandTest {
  @Test
  void theReferenceInTheDocsIsCurrent() throws IOException {
    assertThat(Files.readString(Path.of("../docs/terms.md")))
        .withFailMessage(
            "docs/terms.md is stale. Run: ./stergm terms --format markdown > docs/terms.md")
        .isEqualTo(Run.of("terms", "--format", "markdown").text());
  }

  @Test
  void listsTermsAndConstraints() {
    assertThat(Run.of("terms").text())
        .contains("\nedges ", "\nbd ")
        .containsPattern("\nmutual +D--");
  }

  @Test
  void explainsATermByItsNameOrACall() {
    assertThat(Run.of("terms", "gwesp").text())
        .startsWith("gwesp(decay")
        .contains("Arguments:", "Under Form:", "Under Persist:")
        .isEqualTo(Run.of("terms", "gwesp(0.5, fixed=TRUE)").text());
  }

  @Test
  void searches() {
    assertThat(Run.of("terms", "--search", "Shared partner").text())
        .contains("\ngwesp ")
        .doesNotContain("\nnodecov ")
        .isEqualTo(Run.of("terms", "shared", "partner").text());
    Run.of("terms", "gwsep").fails(2, "did you mean 'gwesp'?");
    Run.of("terms", "nodemtach").fails(2, "did you mean 'nodematch'?");
  }

  @Test
  void jsonTellsRequiredArgumentsByANullDefault() {
    JsonObject term =
        Run.of("terms", "nodematch", "--json")
            .json()
            .getAsJsonArray("terms")
            .get(0)
            .getAsJsonObject();
    assertThat(term.getAsJsonArray("arguments").asList().subList(0, 2))
        .extracting(argument -> argument.getAsJsonObject().get("default").toString())
        .containsExactly("null", "\"FALSE\"");
  }
}
