package org.hfg.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import org.hfg.language.ParsedModel;
import org.hfg.language.scoping.Kinds;
import org.hfg.language.scoping.Occurrence;
import org.hfg.language.scoping.Occurrences;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every written name is traced to its declaration. */
class OccurrencesTest {
  private static final ParsedModel MODEL = Samples.load(Samples.fixture("everything.hfg"));

  @ParameterizedTest
  @CsvSource({
    "parameter, r, 4",
    "parameter, scale, 4",
    "unit, EUR, 3",
    "process, Use, 5",
    "process, Buy, 4",
    "capability, fast, 2",
    "capability, outbound, 2",
    "part, house, 6",
    "part, R, 3",
    "machine, pump, 4",
    "machine, well, 5",
    "point, line, 5",
    "port, grid, 3"
  })
  void aNameIsFoundWhereverItIsWritten(String kind, String name, int count) {
    List<Occurrence> all = new Occurrences(MODEL.names()).in(MODEL.file());
    Occurrence declared =
        all.stream()
            .filter(each -> each.isDeclaration() && each.name().equals(name))
            .findFirst()
            .orElseThrow();
    assertEquals(kind, Kinds.noun(declared.target()));
    assertEquals(
        Collections.nCopies(count, name),
        all.stream().filter(each -> each.names(declared.target())).map(Occurrence::name).toList());
  }
}
