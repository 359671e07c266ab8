package org.ordo.net.mesh;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.ordo.net.io.Worker;
import org.ordo.net.link.Mesh;

/** A mesh that reaches nobody, and only runs tasks. */
public final class NoMesh implements Mesh {
    private final Worker timer = new Worker("ordo-timer");
    private final AtomicInteger stations = new AtomicInteger();
    private final AtomicLong dropped = new AtomicLong();

    @Override
    public byte[] address() {
        return new byte[0];
    }

    @Override
    public int meet(byte[] address, String federateName) {
        return stations.getAndIncrement();
    }

    @Override
    public void part(int station) {}

    @Override
    public void send(int[] stations, byte[][] heads, byte[] body, boolean lossy) {
        dropped.addAndGet(lossy ? stations.length : 0);
    }

    @Override
    public void schedule(long delayNs, Runnable task) {
        timer.schedule(delayNs, task);
    }

    @Override
    public long dropped() {
        return dropped.get();
    }

    @Override
    public void close() {
        timer.close();
    }
}
