package org.ordo.system;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.conditions.ArchConditions.accessTargetWhere;
import static com.tngtech.archunit.lang.conditions.ArchConditions.dependOnClassesThat;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ArchRule;
import java.io.ObjectOutputStream;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the design's module arrows, its pure cores and its formats. */
class ArchitectureTest {
    /** What each module's package may use of the project, besides itself. */
    private static final Map<String, List<String>> ARROWS = Map.of(
            "hla", List.of("org.ordo.lookup"),
            "org.ordo.fom", List.of(),
            "org.ordo.time", List.of(),
            "org.ordo.ownership", List.of("hla", "org.ordo.api"),
            "org.ordo.net", List.of(),
            "org.ordo.fedpro", List.of("org.ordo.lrc", "org.ordo.fom", "org.ordo.time", "org.ordo.net", "hla"),
            "org.ordo.exec", List.of("org.ordo.fom", "org.ordo.time", "org.ordo.ownership", "org.ordo.net"),
            "org.ordo.lrc",
                    List.of(
                            "org.ordo.fom",
                            "org.ordo.time",
                            "org.ordo.ownership",
                            "org.ordo.net",
                            "hla",
                            "org.ordo.api"));

    private static final DescribedPredicate<JavaClass> CORE = resideInAnyPackage(
            "org.ordo.fom..",
            "org.ordo.time..",
            "org.ordo.ownership..",
            "org.ordo.exec..",
            "org.ordo.lrc.core..",
            "org.ordo.net.link..",
            "org.ordo.net.wire..");

    private static final ArchCondition<JavaClass> USE_SOCKETS = dependOn(
            "sockets",
            "java\\.net\\..*Socket.*|java\\.net\\.http\\..*|java\\.nio\\.channels\\..*(Socket|Datagram|Select).*"
                    + "|io\\.netty\\.(channel|bootstrap)\\..*|org\\.jgroups\\..*|org\\.ordo\\.net\\.(tcp|local)\\..*");
    private static final ArchCondition<JavaClass> USE_THREADS = call(
            "threads",
            "java\\.lang\\.Thread\\.(<init>|start|sleep|join)|java\\.util\\.Timer\\..*|.*\\.LockSupport\\.park.*"
                    + "|java\\.util\\.concurrent\\.(\\w*Executor\\w*|ForkJoin\\w*|CompletableFuture)\\..*"
                    + "|java\\..*\\.(parallel|parallelStream|wait)");
    private static final ArchCondition<JavaClass> USE_CLOCKS = call(
            "system clocks or unseeded chance",
            "java\\.lang\\.System\\.(nanoTime|currentTimeMillis)|java\\.time\\.(\\w+\\.now|Clock\\..*)"
                    + "|java\\.util\\.(Date|Calendar)\\..*|java\\.lang\\.Math\\.random|.*\\.UUID\\.randomUUID"
                    + "|.*\\.(ThreadLocalRandom|SecureRandom)\\..*");
    private static final ArchCondition<JavaClass> USE_SERIALIZATION = dependOn(
            "Java serialization",
            "java\\.io\\.(Object(Input|Output)(Stream)?|Externalizable)|java\\.rmi\\..*|java\\.beans\\.XML.*"
                    + "|io\\.netty\\.handler\\.codec\\.serialization\\..*");

    private static JavaClasses project;

    /** Does all that the rules forbid. */
    static final class Offender {
        private Offender() {}

        static long offend() throws Exception {
            try (Socket socket = new Socket()) {
                new ObjectOutputStream(socket.getOutputStream()).writeObject("");
            }
            new Thread(() -> {}).start();
            return System.nanoTime();
        }
    }

    @BeforeAll
    static void readTheClasses() {
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
        project = new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .importPackages("org.ordo", "hla");
    }

    @AfterAll
    static void freeTheClasses() {
        project = null;
    }

    @Test
    void modulesFollowTheArrows() {
        ARROWS.forEach((module, used) -> {
            String[] allowed = Stream.concat(Stream.of(module), used.stream())
                    .map(name -> name + "..")
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(module + "..")
                    .should()
                    .dependOnClassesThat(resideInAnyPackage("org.ordo..", "hla..")
                            .and(DescribedPredicate.not(resideInAnyPackage(allowed))))
                    .check(project);
        });
    }

    @Test
    void theLrcCoreKnowsNoBinding() {
        noClasses()
                .that(resideInAPackage("org.ordo.lrc.core.."))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("hla..", "org.ordo.lrc.binding..", "org.ordo.lrc.hla*..")
                .check(project);
    }

    /** The embedded executive is where the core meets its transport. */
    @Test
    void theCoresSeeNoSocket() {
        noClasses()
                .that(CORE)
                .and()
                .doNotHaveFullyQualifiedName("org.ordo.exec.Embedded")
                .should(USE_SOCKETS)
                .check(project);
    }

    /** The immediate callback model is a thread by definition. */
    @Test
    void theCoresRunNoThread() {
        noClasses()
                .that(CORE)
                .and()
                .doNotHaveFullyQualifiedName("org.ordo.lrc.core.Dispatcher")
                .should(USE_THREADS)
                .check(project);
    }

    @Test
    void theCoresReadNoSystemClock() {
        noClasses().that(CORE).should(USE_CLOCKS).check(project);
    }

    /** The standard's own types are serializable for federates' sake. */
    @Test
    void nothingOfOrdoUsesJavaSerialization() {
        noClasses()
                .that(CORE.or(resideInAnyPackage("org.ordo.net..", "org.ordo.lrc..")))
                .should(USE_SERIALIZATION)
                .check(project);
    }

    @Test
    void theKitUsesTheStandardApiAlone() {
        classes()
                .that(resideInAPackage("org.ordo.conformance.."))
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.ordo.conformance..", "hla..", "java..", "javax..", "org.jspecify..", "")
                .check(project);
    }

    @Test
    void theRulesCatchAnOffender() {
        JavaClasses offender = new ClassFileImporter().importClasses(Offender.class);
        for (ArchCondition<JavaClass> offence : List.of(USE_SOCKETS, USE_THREADS, USE_CLOCKS, USE_SERIALIZATION)) {
            ArchRule rule = noClasses().should(offence);
            assertThat(rule.evaluate(offender).hasViolation())
                    .as(rule.getDescription())
                    .isTrue();
        }
    }

    private static ArchCondition<JavaClass> dependOn(String what, String classNames) {
        Pattern pattern = Pattern.compile(classNames);
        return dependOnClassesThat(
                describe("are " + what, type -> pattern.matcher(type.getName()).matches()));
    }

    private static ArchCondition<JavaClass> call(String what, String methodNames) {
        Pattern pattern = Pattern.compile(methodNames);
        return accessTargetWhere(describe(
                "it concerns " + what,
                access -> pattern.matcher(access.getTargetOwner().getName() + "." + access.getName())
                        .matches()));
    }
}
