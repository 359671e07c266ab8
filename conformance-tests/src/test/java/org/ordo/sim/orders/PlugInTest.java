package org.ordo.sim.orders;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.exceptions.RTIexception;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ordo.api.Category;
import org.ordo.net.virtual.Delay;
import org.ordo.time.order.DeliveryOrder;

/** Compiles the manual's example, and runs it in a class loader of its own, so that no other test sees its category. */
class PlugInTest {
    private static final int EVENTS = 100;

    /** Gives the numbers that a subscriber is handed, for each way of using the category. */
    public static final class Trial implements Callable<Map<String, List<Integer>>> {
        @Override
        public Map<String, List<Integer>> call() throws RTIexception {
            return Map.of(
                    "best effort", numbers(Kind.BREC.fom(), "", null),
                    "FOM", numbers(World.fom("Sequenced", "Receive"), "", null),
                    "each send", numbers(Kind.RREC.fom(), "", new Category("Sequenced")),
                    "relay", numbers(World.fom("Sequenced", "Receive"), "topology=relay", null));
        }

        private static List<Integer> numbers(URL fom, String settings, Category category) throws RTIexception {
            try (World world = new World(0, fom, settings)) {
                Actor sender = world.join("sender", "");
                Actor receiver = world.join("receiver", "A");
                world.delay("sender", "receiver", Delay.uniform(0, 10 * World.MS));
                for (int i = 0; i < EVENTS; i++) {
                    if (category == null) {
                        sender.send('A', Integer.toString(i));
                    } else {
                        byte[] tag = Actor.bytes(Integer.toString(i));
                        sender.rti.sendInteraction(
                                category, sender.interaction('A'), sender.noParameters(), null, tag, null);
                    }
                    world.run(1);
                }
                world.settle();
                return receiver.heard.stream().map(Integer::valueOf).toList();
            }
        }
    }

    @Test
    @SuppressWarnings("unchecked")
    void theManualsExampleIsACategory(@TempDir Path folder) throws Exception {
        String manual = Files.readString(Path.of("..", "docs", "adding-a-category.md"));
        Matcher example =
                Pattern.compile("```java\\R(package .*?)```", Pattern.DOTALL).matcher(manual);
        assertThat(example.find()).isTrue();
        Path source = Files.writeString(folder.resolve("SequencedOrder.java"), example.group(1));
        String classPath = System.getProperty("java.class.path");
        String[] options = {
            "-Xlint:all,-path", "-Werror", "-proc:none", "-cp", classPath, "-d", folder.toString(), source.toString()
        };
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, options))
                .isZero();
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.writeString(services.resolve(DeliveryOrder.class.getName()), "example.SequencedOrder\n");

        List<URL> urls = new ArrayList<>(List.of(folder.toUri().toURL()));
        for (String entry : classPath.split(File.pathSeparator, -1)) {
            urls.add(Path.of(entry).toUri().toURL());
        }
        ClassLoader usual = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader loader =
                new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            Thread.currentThread().setContextClassLoader(loader);
            Object trial =
                    loader.loadClass(Trial.class.getName()).getConstructor().newInstance();
            Map<String, List<Integer>> numbers = ((Callable<Map<String, List<Integer>>>) trial).call();
            List<Integer> all = IntStream.range(0, EVENTS).boxed().toList();
            assertThat(numbers.get("best effort")).hasSameElementsAs(all).isNotEqualTo(all);
            assertThat(numbers.get("FOM")).isSorted().hasSizeBetween(10, EVENTS - 10);
            assertThat(numbers.get("each send")).isSorted().hasSizeBetween(10, EVENTS - 10);
            assertThat(numbers.get("relay")).isEqualTo(all);
        } finally {
            Thread.currentThread().setContextClassLoader(usual);
        }
    }
}
