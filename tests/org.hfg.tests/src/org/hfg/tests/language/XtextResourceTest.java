package org.hfg.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.inject.Injector;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.formatting2.FormatterRequest;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.formatting2.regionaccess.TextRegionAccessBuilder;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.hfg.core.source.SourceText;
import org.hfg.language.HfgStandaloneSetup;
import org.hfg.language.ModelLoader;
import org.hfg.language.SourceProvider;
import org.hfg.model.Model;
import org.hfg.model.Operand;
import org.hfg.model.Part;
import org.hfg.model.query.Declarations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Xtext's own services give the same models, messages and layout as the loader. */
class XtextResourceTest {
  private static final Injector INJECTOR =
      new HfgStandaloneSetup().createInjectorAndDoEMFRegistration();

  @TempDir Path folder;

  private static XtextResource load(SourceText source) throws IOException {
    XtextResourceSet set = INJECTOR.getInstance(XtextResourceSet.class);
    set.getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("hfg", INJECTOR.getInstance(IResourceFactory.class));
    XtextResource resource =
        (XtextResource)
            set.createResource(URI.createFileURI(source.path().toAbsolutePath().toString()));
    resource.load(new ByteArrayInputStream(source.text().getBytes(StandardCharsets.UTF_8)), null);
    return resource;
  }

  private static Model root(XtextResource resource) {
    return (Model) resource.getContents().get(0);
  }

  @ParameterizedTest
  @MethodSource("org.hfg.tests.language.Samples#all")
  void bothWaysOfParsingBuildTheSameModel(SourceText sample) throws IOException {
    XtextResource resource = load(sample);
    assertEquals(
        Samples.dump(ModelLoader.load(sample, SourceProvider.DISK).root()),
        Samples.dump(root(resource)));
    assertEquals(List.of(), resource.getErrors());
  }

  @Test
  void referencesReachIntoImportedResources() throws IOException {
    Files.writeString(folder.resolve("my parts.hfg"), "block B { }");
    Model model =
        root(
            load(
                new SourceText(
                    folder.resolve("main.hfg"),
                    "import \"my parts.hfg\"; system S { part p : B; }")));
    assertEquals(
        "B",
        Declarations.of(Declarations.system(model).orElseThrow(), Part.class)
            .get(0)
            .getType()
            .getName());
  }

  @ParameterizedTest
  @ValueSource(strings = {"syntax-errors.hfg", "name-errors.hfg"})
  void theValidatorGivesTheMessagesOfTheCommand(String fixture) throws IOException {
    String text = Samples.fixture(fixture);
    List<Issue> issues =
        INJECTOR
            .getInstance(IResourceValidator.class)
            .validate(load(Samples.text(text)), CheckMode.ALL, CancelIndicator.NullImpl);
    assertEquals(
        Samples.load(text).translate(Map.of()).diagnostics().stream()
            .map(each -> each.span().line() + each.message())
            .toList(),
        issues.stream().map(issue -> issue.getLineNumber() + issue.getMessage()).toList());
  }

  @Test
  void theFormatterIsBound() throws IOException {
    FormatterRequest request = new FormatterRequest();
    request.setTextRegionAccess(
        INJECTOR
            .getInstance(TextRegionAccessBuilder.class)
            .forNodeModel(load(Samples.text("param a=1; // why")))
            .create());
    assertEquals(
        "param a = 1; // why\n",
        INJECTOR.getInstance(IFormatter2.class).format(request).get(0).getReplacementText());
  }

  @Test
  void aChangedModelIsSavedWithItsComments() throws IOException {
    Path file = folder.resolve("model.hfg");
    XtextResource resource =
        load(new SourceText(file, "// kept\noperand A;\nprocess P : A -> ;\n"));
    Declarations.of(root(resource), Operand.class).get(0).setName("a b");
    resource.save(null);
    assertEquals("// kept\noperand 'a b';\nprocess P : 'a b' -> ;\n", Files.readString(file));
  }

  @Test
  void aTextThatDoesNotParseIsNeverOverwritten() throws IOException {
    Path file = Files.writeString(folder.resolve("model.hfg"), "param a = " + "(".repeat(20_000));
    XtextResource resource = load(SourceProvider.DISK.read(file));
    assertTrue(resource.getErrors().get(0).getMessage().contains("nested more deeply"));
    assertThrows(IOException.class, () -> resource.save(null));
    assertEquals(20_010, Files.size(file));
  }
}
