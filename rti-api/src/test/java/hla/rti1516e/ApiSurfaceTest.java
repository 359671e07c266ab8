package hla.rti1516e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.lang.reflect.Method;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApiSurfaceTest {
    private static final String FEDERATE = """
            import hla.rti1516e.*;
            import hla.rti1516e.encoding.*;
            import hla.rti1516e.time.*;

            class Federate extends NullFederateAmbassador {
                @Override
                public void announceSynchronizationPoint(String label, byte[] tag) {}

                Object run(AttributeHandleValueMap values, HLAvariantRecord<HLAoctet> variant) throws Exception {
                    RTIambassador rti = RtiFactoryFactory.getRtiFactory().getRtiAmbassador();
                    rti.updateAttributeValues(null, values, null);
                    rti.timeAdvanceRequest(
                            LogicalTimeFactoryFactory.getLogicalTimeFactory(HLAfloat64TimeFactory.class).makeTime(1));
                    var value = values.getValueReference(null);
                    java.util.function.Supplier<DataElement> alternative = variant::getValue;
                    return java.util.List.of(value, alternative, rti.queryGALT().time);
                }
            }
            """;

    @ParameterizedTest
    @CsvSource({"hla.rti1516e, api-2010.tsv", "hla.rti1516_2025, api-2025.tsv"})
    void matchesTheStandardsTable(String api, String table) throws Exception {
        String testData = System.getProperty("ordo.testdata", "");
        assumeTrue(!testData.isEmpty(), "Set -Dordo.testdata to compare the API with the standard's table");
        Path standard = Path.of(testData, "standard");
        Process check = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        standard.resolve("ApiTable.java").toString(),
                        classes().toString(),
                        api,
                        standard.resolve(table).toString())
                .redirectErrorStream(true)
                .start();

        assertThat(new String(check.getInputStream().readAllBytes(), UTF_8)).contains(api + ": 0 rows differ");
        assertThat(check.waitFor()).isZero();
    }

    @Test
    void aFederateCompilesAgainstTheApiAloneWithoutWarnings(@TempDir Path folder) throws Exception {
        Path source = Files.writeString(folder.resolve("Federate.java"), FEDERATE);
        ByteArrayOutputStream output = new ByteArrayOutputStream();

        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, output, output, "-Xlint:all", "-cp", classes().toString(), source.toString());

        assertThat(output.toString(UTF_8)).isEmpty();
        assertThat(status).isZero();
    }

    @ParameterizedTest
    @CsvSource({"hla/rti1516e, 112", "hla/rti1516_2025, 103"})
    void everyExceptionKeepsItsMessageAndCause(String api, int count) throws Exception {
        List<String> names;
        try (Stream<Path> files = Files.walk(classes().resolve(api))) {
            names = files.map(file -> classes().relativize(file).toString().replaceAll("[/\\\\]", "."))
                    .filter(name -> name.matches(".*(exceptions\\.\\w+|coderException)\\.class"))
                    .map(name -> name.substring(0, name.lastIndexOf('.')))
                    .toList();
        }
        assertThat(names).hasSize(count);
        Throwable cause = new IllegalStateException();
        for (String name : names) {
            Class<? extends Exception> type = Class.forName(name).asSubclass(Exception.class);
            assertThat(type.getConstructor(String.class).newInstance("why"))
                    .hasMessage("why")
                    .hasNoCause();
            Exception chained =
                    type.getConstructor(String.class, Throwable.class).newInstance("why", cause);
            assertThat(chained).hasMessage("why").cause().isSameAs(cause);
        }
    }

    @ParameterizedTest
    @CsvSource({"hla.rti1516e, 60", "hla.rti1516_2025, 62"})
    void theNullAmbassadorIgnoresEveryCallback(String api, int count) throws Exception {
        Method[] callbacks = Class.forName(api + ".FederateAmbassador").getMethods();
        Object ambassador =
                Class.forName(api + ".NullFederateAmbassador").getConstructor().newInstance();
        assertThat(callbacks).hasSize(count);
        for (Method callback : callbacks) {
            assertThat(callback.invoke(ambassador, new Object[callback.getParameterCount()]))
                    .isNull();
        }
    }

    private static Path classes() {
        try {
            return Path.of(RTIambassador.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
