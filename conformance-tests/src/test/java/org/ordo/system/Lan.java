package org.ordo.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Hosts on a switch, each in a network namespace, with no route out. The namespaces have no names, and end with the
 * processes that hold them, at the latest when this JVM does.
 */
final class Lan implements AutoCloseable {
    private final List<Process> holders = new ArrayList<>();
    private final Process switchHolder;

    /** One namespace with one interface. */
    final class Host {
        final String address;
        private final Process holder = hold();

        private Host(int number, boolean getsMulticast) throws Exception {
            address = "198.18.0." + number;
            String port = "port" + number;
            ip(
                    switchHolder,
                    "link add name " + port + " type veth peer name eth0 netns " + holder.pid(),
                    "link set " + port + " master switch up",
                    "link set " + port + " type bridge_slave mcast_flood " + (getsMulticast ? "on" : "off"));
            ip(holder, "link set lo up", "address add " + address + "/24 dev eth0", "link set eth0 up");
        }

        Jvm start(Class<?> main) throws IOException {
            return new Jvm(inside(holder), "", main.getName(), address);
        }

        long receivedBytes() throws IOException {
            return counter(0);
        }

        long sentBytes() throws IOException {
            return counter(8);
        }

        /** Loses, without a word, whatever this host sends to another. */
        void cutOff(Host other) throws Exception {
            ip(holder, "neighbour replace " + other.address + " lladdr 02:00:00:00:00:99 dev eth0");
        }

        void reconnect(Host other) throws Exception {
            ip(holder, "neighbour flush to " + other.address + " nud all");
        }

        private long counter(int column) throws IOException {
            String line = Files.readAllLines(Path.of("/proc/" + holder.pid() + "/net/dev")).stream()
                    .filter(each -> each.strip().startsWith("eth0:"))
                    .findFirst()
                    .orElseThrow();
            return Long.parseLong(line.substring(line.indexOf(':') + 1).strip().split(" +", -1)[column]);
        }
    }

    /** Skips the test where there can be no namespaces. */
    Lan() throws Exception {
        assumeTrue(isPossible(), "Hosts in network namespaces need Linux, root, unshare, nsenter and ip.");
        switchHolder = hold();
        ip(switchHolder, "link add name switch type bridge mcast_snooping 0", "link set switch up");
    }

    /** Adds a host. A real switch learns which hosts want multicast; this one is told. */
    Host add(boolean getsMulticast) throws Exception {
        return new Host(holders.size(), getsMulticast);
    }

    @Override
    public void close() {
        holders.forEach(holder -> holder.destroyForcibly().onExit().join());
    }

    private static boolean isPossible() throws InterruptedException {
        try {
            String trial = "nsenter --version && ip link add type veth && ip link add type bridge";
            return new ProcessBuilder("unshare", "--net", "sh", "-c", trial)
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException noUnshare) {
            return false;
        }
    }

    private static List<String> inside(Process holder) {
        return List.of("nsenter", "--target", Long.toString(holder.pid()), "--net");
    }

    private static void ip(Process holder, String... commands) throws Exception {
        List<String> command = new ArrayList<>(inside(holder));
        command.addAll(List.of("ip", "-batch", "-"));
        Process ip = new ProcessBuilder(command).redirectErrorStream(true).start();
        try (OutputStream input = ip.getOutputStream()) {
            input.write((String.join("\n", commands) + "\n").getBytes(StandardCharsets.UTF_8));
        }
        String output = new String(ip.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(ip.waitFor()).as(output).isZero();
    }

    /** Returns only once the process is inside its namespace, so that no command reaches this machine's own. */
    private Process hold() throws IOException {
        Process holder = new ProcessBuilder("unshare", "--net", "sh", "-c", "echo; exec cat").start();
        holders.add(holder);
        assertThat(holder.getInputStream().read()).isEqualTo('\n');
        return holder;
    }
}
