package hla.rti1516e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.encoding.EncoderFactory;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.time.HLAfloat64Interval;
import hla.rti1516e.time.HLAfloat64Time;
import hla.rti1516e.time.HLAinteger64TimeFactory;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FactoryFindersTest {
    private final ClassLoader original = Thread.currentThread().getContextClassLoader();

    @TempDir
    Path folder;

    @AfterEach
    void restoreTheContextLoader() {
        Thread.currentThread().setContextClassLoader(original);
    }

    @Test
    void findsRtisInOrderAndByNamePastBrokenOnes() throws Exception {
        register(RtiFactory.class, "no.such.Rti", First.class.getName(), "java.lang.String", Second.class.getName());

        assertThat(RtiFactoryFactory.getRtiFactory()).isExactlyInstanceOf(First.class);
        assertThat(RtiFactoryFactory.getRtiFactory("Second")).isInstanceOf(Second.class);
        assertThat(RtiFactoryFactory.getAvailableRtiFactories())
                .extracting(RtiFactory::rtiName)
                .containsExactly("First", "Second");
        assertThatThrownBy(() -> RtiFactoryFactory.getRtiFactory("Third"))
                .isInstanceOf(RTIinternalError.class)
                .hasMessageContainingAll("Third", "[First, Second]", "no.such.Rti");
    }

    @Test
    void warnsOfABrokenTimeImplementationWithItsCause() throws Exception {
        register(LogicalTimeFactory.class, "no.such.Time");
        List<LogRecord> warnings = new ArrayList<>();
        Logger log = Logger.getLogger(LogicalTimeFactoryFactory.class.getName());
        log.setFilter(warning -> !warnings.add(warning));
        try {
            assertThat(LogicalTimeFactoryFactory.getLogicalTimeFactory("Sundial"))
                    .isNull();
        } finally {
            log.setFilter(null);
        }
        assertThat(warnings).singleElement().satisfies(warning -> {
            assertThat(warning.getMessage()).isEqualTo("A logical time implementation failed to load.");
            assertThat(warning.getThrown()).hasMessageContaining("no.such.Time");
        });
    }

    @Test
    void saysWhatToDoWithoutAnRti() {
        assertThatThrownBy(RtiFactoryFactory::getRtiFactory)
                .isInstanceOf(RTIinternalError.class)
                .hasMessageContaining("class path");
    }

    @Test
    void givesUpOnALoaderThatAlwaysFails() {
        Thread.currentThread().setContextClassLoader(new ClassLoader(original) {
            @Override
            public Enumeration<URL> getResources(String name) throws IOException {
                throw new IOException("unreadable");
            }
        });

        assertThatThrownBy(RtiFactoryFactory::getRtiFactory).hasRootCauseMessage("unreadable");
    }

    @Test
    void findsAnRtiBesideTheApiWhateverTheContextLoaderSees() throws Exception {
        register(RtiFactory.class, First.class.getName());
        URL[] path = {folder.toUri().toURL(), locationOf(RtiFactory.class), locationOf(First.class)};
        try (URLClassLoader plugIn = new URLClassLoader(path, null)) {
            // The first sees another copy of the API, and the last sees the same provider a second time.
            for (ClassLoader context :
                    new ClassLoader[] {Thread.currentThread().getContextClassLoader(), null, new ClassLoader(plugIn) {}
                    }) {
                Thread.currentThread().setContextClassLoader(context);
                Object found = plugIn.loadClass(RtiFactoryFactory.class.getName())
                        .getMethod("getAvailableRtiFactories")
                        .invoke(null);

                assertThat((Iterable<?>) found)
                        .singleElement()
                        .matches(rti -> rti.getClass().getClassLoader() == plugIn);
            }
        }
    }

    @Test
    void findsTimeImplementationsByNameAndType() throws Exception {
        register(LogicalTimeFactory.class, FloatTime.class.getName());

        for (String name : new String[] {"HLAfloat64Time", "", null}) {
            assertThat(LogicalTimeFactoryFactory.getLogicalTimeFactory(name)).isInstanceOf(FloatTime.class);
        }
        assertThat(LogicalTimeFactoryFactory.getLogicalTimeFactory("Sundial")).isNull();
        assertThat(LogicalTimeFactoryFactory.getLogicalTimeFactory(FloatTime.class))
                .isNotNull();
        assertThat(LogicalTimeFactoryFactory.getLogicalTimeFactory(HLAinteger64TimeFactory.class))
                .isNull();
        assertThat(LogicalTimeFactoryFactory.getAvailableLogicalTimeFactories()).hasSize(1);
    }

    private void register(Class<?> service, String... providers) throws IOException {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.write(services.resolve(service.getName()), List.of(providers));
        Thread.currentThread()
                .setContextClassLoader(
                        new URLClassLoader(new URL[] {folder.toUri().toURL()}, original));
    }

    private static URL locationOf(Class<?> type) {
        return type.getProtectionDomain().getCodeSource().getLocation();
    }

    public static class First implements RtiFactory {
        @Override
        public RTIambassador getRtiAmbassador() {
            return null;
        }

        @Override
        public EncoderFactory getEncoderFactory() {
            return null;
        }

        @Override
        public String rtiName() {
            return getClass().getSimpleName();
        }

        @Override
        public String rtiVersion() {
            return "1";
        }
    }

    public static class Second extends First {}

    public static class FloatTime implements LogicalTimeFactory<HLAfloat64Time, HLAfloat64Interval> {
        @Override
        public String getName() {
            return "HLAfloat64Time";
        }

        @Override
        public HLAfloat64Time decodeTime(byte[] buffer, int offset) {
            return null;
        }

        @Override
        public HLAfloat64Interval decodeInterval(byte[] buffer, int offset) {
            return null;
        }

        @Override
        public HLAfloat64Time makeInitial() {
            return null;
        }

        @Override
        public HLAfloat64Time makeFinal() {
            return null;
        }

        @Override
        public HLAfloat64Interval makeZero() {
            return null;
        }

        @Override
        public HLAfloat64Interval makeEpsilon() {
            return null;
        }
    }
}
