package org.ordo.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.ConnectionFailed;
import hla.rti1516e.exceptions.ErrorReadingFDD;
import hla.rti1516e.exceptions.IllegalName;
import hla.rti1516e.exceptions.RTIinternalError;
import java.net.Socket;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ordo.net.guard.Guards;
import org.ordo.net.guard.Limit;

/** Input at a limit passes. Beyond it the call throws, names the limit, and leaves the federate as it was. */
class LimitsTest {
    @TempDir
    private Path folder;

    @AutoClose
    private Fort fort;

    private static void assertRefused(ThrowingCallable call, Class<?> exception, Limit limit) {
        assertThatThrownBy(call).isInstanceOf(exception).hasMessageContaining("limit " + limit.key() + " is ");
    }

    private static void update(Sailor owner, ObjectInstanceHandle ship, int valueBytes) throws Exception {
        AttributeHandleValueMap values = owner.valueOf("Cargo");
        values.put(owner.attribute("Cargo"), new byte[valueBytes]);
        owner.rti.updateAttributeValues(ship, values, null);
    }

    private URL[] nested(int depth) throws Exception {
        String classes = "(class C ".repeat(depth - 1) + ")".repeat(depth - 1);
        Path file =
                Files.writeString(folder.resolve(depth + ".fed"), "(FED (objects (class ObjectRoot " + classes + ")))");
        return new URL[] {file.toUri().toURL()};
    }

    @Test
    void values() throws Exception {
        fort = new Fort(Limit.MAX_VALUE_BYTES, 2000);
        Sailor owner = fort.join("owner").publishShips();
        Sailor watcher = fort.join("watcher").subscribeShips();
        ObjectInstanceHandle ship = owner.rti.registerObjectInstance(owner.shipClass());
        assertRefused(() -> update(owner, ship, 2001), RTIinternalError.class, Limit.MAX_VALUE_BYTES);
        update(owner, ship, 2000);
        assertThat(watcher.await("reflectAttributeValues")
                        .argument(AttributeHandleValueMap.class)
                        .get(watcher.attribute("Cargo")))
                .hasSize(2000);
    }

    @Test
    void tags() throws Exception {
        fort = new Fort(Limit.MAX_TAG_BYTES, 2000);
        Sailor sailor = fort.join("sailor").publish("Chat");
        assertRefused(() -> sailor.send("Chat", "x".repeat(2001)), RTIinternalError.class, Limit.MAX_TAG_BYTES);
        assertRefused(
                () -> sailor.rti.registerFederationSynchronizationPoint("p", new byte[2001]),
                RTIinternalError.class,
                Limit.MAX_TAG_BYTES);
        sailor.send("Chat", "x".repeat(2000));
        sailor.rti.registerFederationSynchronizationPoint("p", new byte[2000]);
        sailor.synchronize("p");
    }

    @Test
    void frames() throws Exception {
        fort = new Fort(Limit.MAX_FRAME_BYTES, 100_000);
        Sailor sailor = fort.connect("");
        URL large = Files.write(folder.resolve("large.xml"), new byte[100_000])
                .toUri()
                .toURL();
        assertRefused(
                () -> sailor.rti.createFederationExecution("large", large),
                RTIinternalError.class,
                Limit.MAX_FRAME_BYTES);
        sailor.join("sailor", "sea").publish("Chat").send("Chat", "x".repeat(98_000));
        assertRefused(() -> sailor.send("Chat", "x".repeat(100_000)), RTIinternalError.class, Limit.MAX_FRAME_BYTES);
        sailor.flush();
        try (Socket socket = fort.socket()) {

            socket.getOutputStream().write(new byte[] {'O', 'R', 'D', 'O', 0, 0, 0, 1, 0, 2, 0, 0});
            assertThat(socket.getInputStream().readAllBytes())
                    .as("what a length alone brings about")
                    .hasSize(8);
        }
    }

    @Test
    void aListOfOthersLongNames() throws Exception {
        fort = new Fort(Limit.MAX_FRAME_BYTES, 100_000);
        Sailor asker = fort.join("asker");
        asker.rti.createFederationExecution("a".repeat(60_000), Models.of("sea.xml"));
        asker.rti.listFederationExecutions();
        fort.connect("").rti.createFederationExecution("b".repeat(60_000), Models.of("sea.xml"));
        assertRefused(asker.rti::listFederationExecutions, RTIinternalError.class, Limit.MAX_FRAME_BYTES);
        asker.flush();
    }

    @Test
    void names() throws Exception {
        fort = new Fort(Limit.MAX_NAME_BYTES, 300);
        String longest = "\u00e9".repeat(150);
        assertRefused(() -> fort.join(longest + "e"), RTIinternalError.class, Limit.MAX_NAME_BYTES);
        Sailor sailor = fort.join(longest);
        assertRefused(
                () -> sailor.rti.reserveMultipleObjectInstanceName(Set.of("a", longest + "e")),
                IllegalName.class,
                Limit.MAX_NAME_BYTES);
        assertRefused(
                () -> sailor.rti.requestFederationSave(longest + "e"), RTIinternalError.class, Limit.MAX_NAME_BYTES);
        assertThat(sailor.takeAll()).isEmpty();
    }

    @Test
    void theSizeOfAllModulesTogether() throws Exception {
        fort = new Fort(Limit.MAX_FOM_BYTES, 2000);
        fort.connect("").join("first", "sea", "sea.xml");
        assertRefused(
                () -> fort.connect("").join("second", "sea", "buoys.xml"), ErrorReadingFDD.class, Limit.MAX_FOM_BYTES);
    }

    @Test
    void theNumberOfModules() throws Exception {
        fort = new Fort(Limit.MAX_FOM_MODULES, 2);
        Sailor sailor = fort.connect("");
        URL[] three = Models.of("sea.xml", "buoys.xml", "skirmish.xml");
        assertRefused(
                () -> sailor.rti.createFederationExecution("sea", three), ErrorReadingFDD.class, Limit.MAX_FOM_MODULES);
    }

    @Test
    void theDepthOfAModule() throws Exception {
        fort = new Fort(Limit.MAX_FOM_DEPTH, 512);
        Sailor sailor = fort.connect("");
        assertThatThrownBy(() -> sailor.rti.createFederationExecution("deep", nested(257)))
                .isInstanceOf(ErrorReadingFDD.class)
                .hasMessageContaining("more than 256 deep");
        sailor.rti.createFederationExecution("deep", nested(256));
        sailor.rti.joinFederationExecution("diver", "deep");
    }

    @Test
    void aSmallModuleCannotClaimGigabytes() throws Exception {
        fort = new Fort(Guards.DEFAULT);
        Sailor sailor = fort.connect("");
        String subclasses = IntStream.range(0, 3000)
                .mapToObj(i -> "(class C" + i + " (attribute b))")
                .collect(Collectors.joining());
        String attributes =
                IntStream.range(0, 3000).mapToObj(i -> "(attribute a" + i + ")").collect(Collectors.joining());
        for (String heavy : List.of("A " + attributes, "A".repeat(100_000))) {
            Path file = Files.writeString(
                    folder.resolve("heavy.fed"), "(FED (objects (class " + heavy + subclasses + ")))");
            assertThatThrownBy(() -> sailor.rti.createFederationExecution(
                            "heavy", file.toUri().toURL()))
                    .isInstanceOf(ErrorReadingFDD.class)
                    .hasMessageContaining("with what each class inherits");
        }
    }

    @Test
    void connections() throws Exception {
        fort = new Fort(Limit.MAX_CONNECTIONS, 2);
        Sailor first = fort.connect("");
        fort.connect("");
        assertRefused(() -> fort.connect(""), ConnectionFailed.class, Limit.MAX_CONNECTIONS);
        assertRefused(
                () -> fort.connect("tls.ca=" + Fort.keyFile("ca.pem")), ConnectionFailed.class, Limit.MAX_CONNECTIONS);
        first.rti.disconnect();
        await().ignoreExceptionsInstanceOf(ConnectionFailed.class).until(() -> fort.connect("") != null);
    }

    @Test
    void federations() throws Exception {
        fort = new Fort(Limit.MAX_FEDERATIONS, 1);
        Sailor sailor = fort.connect("");
        sailor.rti.createFederationExecution("one", Models.of("sea.xml"));
        assertRefused(() -> sailor.join("sailor", "sea"), RTIinternalError.class, Limit.MAX_FEDERATIONS);
        sailor.rti.destroyFederationExecution("one");
        sailor.join("sailor", "sea");
    }

    @Test
    void objectsAndWhatElseCanBePiledUp() throws Exception {
        fort = new Fort(Limit.MAX_OBJECTS, 3);
        Sailor sailor = fort.join("sailor").publishShips();
        sailor.rti.registerObjectInstance(sailor.shipClass());
        sailor.rti.registerObjectInstance(sailor.shipClass());
        ObjectInstanceHandle ship = sailor.rti.registerObjectInstance(sailor.shipClass());
        assertRefused(
                () -> sailor.rti.registerObjectInstance(sailor.shipClass()), RTIinternalError.class, Limit.MAX_OBJECTS);
        sailor.rti.deleteObjectInstance(ship, null);
        sailor.rti.registerObjectInstance(sailor.shipClass());
        sailor.rti.reserveMultipleObjectInstanceName(Set.of("a", "b", "c"));
        assertRefused(() -> sailor.rti.reserveObjectInstanceName("d"), RTIinternalError.class, Limit.MAX_OBJECTS);
        DimensionHandleSet lane = sailor.rti.getDimensionHandleSetFactory().create();
        lane.add(sailor.rti.getDimensionHandle("Lane"));
        for (String label : Set.of("a", "b", "c")) {
            sailor.rti.createRegion(lane);
            sailor.rti.registerFederationSynchronizationPoint(label, null);
        }
        assertRefused(() -> sailor.rti.createRegion(lane), RTIinternalError.class, Limit.MAX_OBJECTS);
        assertRefused(
                () -> sailor.rti.registerFederationSynchronizationPoint("d", null),
                RTIinternalError.class,
                Limit.MAX_OBJECTS);
    }

    @Test
    void theDefaultsLetAValueOf16MegabytesThrough() throws Exception {
        fort = new Fort(Guards.DEFAULT);
        Sailor owner = fort.join("owner").publishShips();
        Sailor watcher = fort.join("watcher").subscribeShips();
        update(owner, owner.rti.registerObjectInstance(owner.shipClass()), 16 << 20);
        assertThat(watcher.await("reflectAttributeValues")
                        .argument(AttributeHandleValueMap.class)
                        .get(watcher.attribute("Cargo"))
                        .length)
                .isEqualTo(16 << 20);
    }
}
