package org.ordo.fom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.ordo.fom.Fixtures.fixture;
import static org.ordo.fom.Fixtures.model;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Object models that people load into RTIs, and the standard's own files. They are not part of the project. */
class PublicModelsTest {
    private static final Pattern MANAGEMENT = Pattern.compile("\\w+Root\\.(HLAmanager|Manager|RTIprivate)(\\..*)?");

    private static Path folder;

    @BeforeAll
    static void findTheModels() {
        String testData = System.getProperty("ordo.testdata", "");
        assumeTrue(!testData.isEmpty(), "set -Dordo.testdata to the folder that holds foms/");
        folder = Path.of(testData, "foms");
    }

    static Stream<Arguments> sets() throws IOException {
        List<String> rows = Files.readAllLines(folder.resolve("sets.tsv"));
        return rows.stream().skip(1).map(row -> List.of(row.split("\t"))).map(cells -> arguments(cells.get(0), cells));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("sets")
    void aSetDeclaresItsNamesAndNoOthers(String set, List<String> cells) throws Exception {
        List<FomModule> modules = new ArrayList<>();
        for (String file : cells.get(2).split(",", -1)) {
            modules.add(load(file));
        }
        ObjectModel model = ObjectModel.create(null, modules, false);

        Map<String, Set<String>> objects = new HashMap<>();
        model.objectClasses()
                .forEach(each -> note(objects, each, each.declared().attributes()));
        Map<String, Set<String>> interactions = new HashMap<>();
        model.interactionClasses()
                .forEach(each -> note(interactions, each, each.declared().parameters()));
        assertThat(objects).isEqualTo(expected(set, "object", ClassKind.OBJECT));
        assertThat(interactions).isEqualTo(expected(set, "interaction", ClassKind.INTERACTION));
        assertThat(List.of(objects.size() - 1, members(objects), interactions.size() - 1, members(interactions)))
                .isEqualTo(cells.subList(3, 7).stream().map(Integer::valueOf).toList());
        Fixtures.assertRoundTrips(model);

        ObjectModel throughHla4 = ObjectModel.create(null, modules, true);
        for (Edition edition : Edition.values()) {
            Map<String, Set<String>> seen = new HashMap<>();
            throughHla4
                    .seenBy(edition)
                    .objectClasses()
                    .forEach(each -> note(seen, each, each.declared().attributes()));
            assertThat(seen).isEqualTo(objects);
        }

        Collections.reverse(modules);
        assertThat(ObjectModel.create(null, modules, false).objectClasses())
                .hasSameSizeAs(model.objectClasses())
                .allMatch(each -> each.attributes()
                        .equals(model.objectClass(each.handle()).attributes()));
    }

    @Test
    void ourMimIsTheStandardOne() throws Exception {
        FomModule standard = load("standard/2010/HLAstandardMIM.xml");

        Fixtures.assertSameModel(model(), ObjectModel.create(standard, List.of(), false));
        assertThat(model().warnings()).isEmpty();
        assertThat(ObjectModel.create(null, List.of(standard), false).warnings())
                .isEmpty();
    }

    @Test
    void our2025MimIsTheStandardOne() throws Exception {
        FomModule standard = load("standard/2025/HLAstandardMIM-2025.xml");

        Fixtures.assertSameModel(
                ObjectModel.standardMim(Edition.HLA_2025), ObjectModel.create(standard, List.of(), false));
        assertThat(ObjectModel.create(null, List.of(standard), true)
                        .seenBy(Edition.HLA_2025)
                        .warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"DIF", "FDD"})
    void theWrittenXmlIsValidByThe2025Schema(String schema) throws Exception {
        Path file = folder.resolve("standard/2025/IEEE1516-" + schema + "-2025.xsd");
        Validator validator =
                SchemaFactory.newDefaultInstance().newSchema(file.toFile()).newValidator();
        ObjectModel both =
                model(fixture("harbour-2010.xml"), fixture("pilots-2025.xml")).withBothMoms();

        validator.validate(
                new StreamSource(new StringReader(both.seenBy(Edition.HLA_2025).toXml(Edition.HLA_2025))));
    }

    @Test
    void the2025MimServesAsAMimOrAModule() throws Exception {
        FomModule standard = load("standard/2025/HLAstandardMIM-2025.xml");
        ObjectModel asMim = ObjectModel.create(standard, List.of(), false);
        ObjectModel asModule = ObjectModel.create(null, List.of(standard), false);

        assertThat(asMim.objectClass("HLAmanager.HLAfederate")
                        .attribute("HLAfederateName")
                        .dimensions())
                .isEqualTo(HandleSet.of(asMim.dimension("HLAfederate").handle()));
        assertThat(asMim.interactionClasses()).allMatch(each -> asModule.interactionClass(each.name()) != null);
    }

    @ParameterizedTest
    @ValueSource(strings = {"DIF", "FDD"})
    void theWrittenXmlIsValidByThe2010Schema(String schema) throws Exception {
        Path file = folder.resolve("standard/2010/IEEE1516-" + schema + "-2010.xsd");
        Validator validator =
                SchemaFactory.newDefaultInstance().newSchema(file.toFile()).newValidator();
        String harbour = fixture("harbour-2010.xml");

        for (ObjectModel model :
                List.of(model(harbour), model(harbour, fixture("pilots-2025.xml")), model(fixture("harbour.fed")))) {
            validator.validate(new StreamSource(new StringReader(model.toXml())));
        }
    }

    private static FomModule load(String file) throws IOException, FomException {
        return FomModule.read(new ModuleSource(file, Files.readAllBytes(folder.resolve(file))));
    }

    private static void note(Map<String, Set<String>> into, Named modelClass, List<? extends Named> members) {
        if (!MANAGEMENT.matcher(modelClass.name()).matches()) {
            Set<String> names = new TreeSet<>(members.stream().map(Named::name).toList());
            names.remove(Keywords.PRIVILEGE_TO_DELETE);
            into.put(modelClass.name(), names);
        }
    }

    private static Map<String, Set<String>> expected(String set, String label, ClassKind kind) throws IOException {
        Map<String, Set<String>> classes = new HashMap<>(Map.of(kind.root, Set.of()));
        for (String line : Files.readAllLines(folder.resolve(set).resolve("names.tsv"))) {
            String[] cells = line.split("\t", -1);
            if (cells[0].equals(label)) {
                classes.put(kind.qualify(cells[1]), Set.copyOf(Keywords.words(cells[2])));
            }
        }
        return classes;
    }

    private static int members(Map<String, Set<String>> classes) {
        return classes.values().stream().mapToInt(Set::size).sum();
    }
}
