package org.ordo.fom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;

/** Small modules for tests, and a model's whole meaning as text. */
final class Fixtures {
    private Fixtures() {}

    static String fixture(String name) {
        try (InputStream in = Fixtures.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    static FomModule read(String designator, String text) throws FomException {
        return FomModule.read(new ModuleSource(designator, text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Merges the texts as the modules m1, m2 and so on, through the 2010 API. */
    static ObjectModel model(String... texts) throws FomException {
        List<FomModule> modules = new ArrayList<>();
        for (String text : texts) {
            modules.add(read("m" + (modules.size() + 1), text));
        }
        return ObjectModel.create(null, modules, false);
    }

    /** Returns the kind and the message of the exception with which the modules are refused. */
    static String refusal(String... texts) {
        FomException refused = catchThrowableOfType(FomException.class, () -> model(texts));
        assertThat(refused).as("a refusal").isNotNull();
        return refused.kind() + " " + refused.getMessage();
    }

    /** The body starts on line 2. */
    static String xml2010(String body) {
        return "<objectModel xmlns='http://standards.ieee.org/IEEE1516-2010'>\n" + body + "</objectModel>";
    }

    static String xml2025(String body) {
        return xml2010(body).replace("IEEE1516-2010", "IEEE1516-2025");
    }

    static String objects(String... classes) {
        return "<objects>" + objectClass("HLAobjectRoot", classes) + "</objects>";
    }

    static String interactions(String... classes) {
        return "<interactions>" + interactionClass("HLAinteractionRoot", classes) + "</interactions>";
    }

    static String dataTypes(String kind, String name, String... parts) {
        return "<dataTypes><" + kind + "Types>" + named(kind, name, parts) + "</" + kind + "Types></dataTypes>";
    }

    static String objectClass(String name, String... parts) {
        return named("objectClass", name, parts);
    }

    static String interactionClass(String name, String... parts) {
        return named("interactionClass", name, parts);
    }

    static String attribute(String name, String... parts) {
        return named("attribute", name, parts);
    }

    static String parameter(String name, String... parts) {
        return named("parameter", name, parts);
    }

    private static String named(String tag, String name, String... parts) {
        return "<" + tag + "><name>" + name + "</name>" + String.join("", parts) + "</" + tag + ">";
    }

    /** All that an LRC can ask of a model, through the public methods alone. */
    static List<String> describe(ObjectModel model) {
        List<String> lines = new ArrayList<>();
        for (ObjectClass each : model.objectClasses()) {
            lines.add(each.handle() + " " + each + each.children() + each.dimensions() + each.directedInteractions());
            each.attributes().stream().forEach(handle -> lines.add(each + " " + each.attribute(handle)));
        }
        for (InteractionClass each : model.interactionClasses()) {
            lines.add(each.handle() + " " + each + each.children() + each.dimensions() + each.transportation() + " "
                    + each.timestampOrder());
            each.parameters().stream().forEach(handle -> lines.add(each + " " + each.parameter(handle)));
        }
        lines.add(model.dimensions() + " " + model.transportations());
        lines.add(model.updateRatesHz() + " " + model.switches() + " " + model.privilegeToDelete());
        return lines;
    }

    static void assertSameModel(ObjectModel actual, ObjectModel expected) {
        assertThat(describe(actual)).isEqualTo(describe(expected));
        assertThat(new HashSet<>(actual.dataTypes())).isEqualTo(new HashSet<>(expected.dataTypes()));
    }

    /** Checks the wire form, and the XML both as a MIM and as an ordinary module. */
    static void assertRoundTrips(ObjectModel model) throws FomException {
        assertThat(describe(ObjectModel.decode(model.encode()))).isEqualTo(describe(model));
        FomModule written = read("written", model.toXml());
        assertThat(written.warnings()).isEmpty();
        assertSameModel(ObjectModel.create(written, List.of(), false), model);
        assertSameModel(ObjectModel.create(null, List.of(written), false), model);
    }
}
