package org.ordo.net.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.Consumer;
import org.awaitility.Awaitility;

/** One end of a mesh, which keeps the packets that it gets. */
public final class Member implements AutoCloseable {
    public final Inbox inbox = new Inbox();
    public final Mesh mesh;
    public volatile Consumer<byte[]> script = packet -> {};

    /** Opens a mesh for a receiver. */
    public interface Opener {
        Mesh open(Consumer<byte[]> receiver) throws IOException;
    }

    public Member(Opener opener) throws IOException {
        mesh = opener.open(packet -> {
            script.accept(packet);
            inbox.onFrame(packet);
        });
    }

    public int meet(Member other) {
        return mesh.meet(other.mesh.address(), "other");
    }

    /** Sends a packet whose head is a number. */
    public void send(int number, byte[] body, boolean lossy, int... stations) {
        byte[][] heads = new byte[stations.length][];
        Arrays.fill(heads, Frames.numbered(number));
        mesh.send(stations, heads, body, lossy);
    }

    public void awaitPackets(int count) {
        Awaitility.await()
                .pollInSameThread()
                .pollInterval(Duration.ofMillis(2))
                .atMost(Duration.ofSeconds(30))
                .untilAsserted(() -> assertThat(inbox.count()).isGreaterThanOrEqualTo(count));
    }

    @Override
    public void close() {
        mesh.close();
    }
}
