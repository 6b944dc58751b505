package org.hfg.release.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A copy of the sample project builds outside this reactor, from the update site alone. */
class TeamProjectTest {
  @TempDir Path project;

  @BeforeEach
  void copy() throws Exception {
    for (String file : List.of("pom.xml", ".mvn/maven.config", "models/filter.hfg")) {
      Checkout.copy("examples/team-project/" + file, project.resolve(file));
    }
  }

  @Test
  void passesWhileEveryRequirementIsMet() throws Exception {
    build().expect(0);
    assertTrue(report("index.html").contains("filter/report.html"));
    assertTrue(report("junit.xml").contains("settlesInTime"));
    assertFalse(report("junit.xml").contains("<failure"));
  }

  @Test
  void failsOnABrokenRequirementAndStillReports() throws Exception {
    Path model = project.resolve("models/filter.hfg");
    Files.writeString(model, Files.readString(model).replace("1 [kohm]", "3 [kohm]"));
    Call call = build().expect(1);
    assertTrue((call.out() + call.err()).contains("settlesInTime"), call.out());
    assertTrue(report("junit.xml").contains("<failure"));
    assertTrue(report("filter/report.html").contains("settlesInTime"));
  }

  private Call build() throws Exception {
    return Call.in(
        project,
        Path.of(System.getProperty("maven.home"), "bin", "mvn"),
        "--batch-mode",
        "-Dmaven.repo.local=" + System.getProperty("maven.repository"),
        "-Dhfg.site=" + Checkout.SITE.toUri(),
        "verify");
  }

  private String report(String file) throws Exception {
    return Files.readString(project.resolve("target/reports").resolve(file));
  }
}
