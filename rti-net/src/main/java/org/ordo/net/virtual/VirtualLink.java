package org.ordo.net.virtual;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.ordo.net.link.Hub;
import org.ordo.net.link.Link;
import org.ordo.net.link.Mesh;
import org.ordo.net.link.MeshOptions;
import org.ordo.net.link.Receiver;
import org.ordo.net.link.Urgency;

/** A federate's end of a link in virtual time, with the faults that can befall it. */
public final class VirtualLink implements Link {
    /** A federate that polls in vain this often is spinning, and would stop the clock. Its polls then wait. */
    private static final int FREE_POLLS = 100;

    private static final long SPINNING_POLL_NS = 1_000_000;

    private final Scheduler scheduler;
    private final VirtualMeshes meshes;
    private final List<VirtualMeshes.Station> stations = new ArrayList<>(1);
    private final Pipe up;
    private final Pipe down;
    private final List<Scheduler.Wait> waits = new ArrayList<>(1);
    private int vainPolls;
    private long lastPollNs;

    VirtualLink(Scheduler scheduler, VirtualMeshes meshes, Hub hub, Receiver federate, Pipe up, Pipe down) {
        this.scheduler = scheduler;
        this.meshes = meshes;
        this.up = up;
        this.down = down;
        down.leadTo(new Receiver() {
            @Override
            public void onFrame(byte[] frame) {
                federate.onFrame(frame);
                signal();
            }

            @Override
            public void onLossyFrame(byte[] frame) {
                federate.onLossyFrame(frame);
                signal();
            }

            @Override
            public void onClosed(String cause) {
                federate.onClosed(cause);
                signal();
            }
        });
        new VirtualPeer(scheduler.queue(), up, down).open(hub);
    }

    @Override
    public void send(byte[] frame, Urgency urgency) {
        vainPolls = 0;
        up.send(frame, urgency);
    }

    @Override
    public boolean await(BooleanSupplier condition, long timeoutNs) {
        if (condition.getAsBoolean()) {
            return true;
        }
        long waitNs = timeoutNs > 0 ? timeoutNs : pollNs();
        long startNs = nowNs();
        long leftNs = waitNs;
        while (leftNs > 0 && !Thread.currentThread().isInterrupted()) {
            up.flush();
            scheduler.await(condition, leftNs, waits);
            if (condition.getAsBoolean()) {
                return true;
            }
            leftNs = waitNs == Long.MAX_VALUE ? waitNs : waitNs - (nowNs() - startNs);
        }
        return false;
    }

    @Override
    public void signal() {
        for (int i = 0; i < waits.size(); i++) {
            waits.get(i).recheck();
        }
    }

    @Override
    public long nowNs() {
        return scheduler.queue().nowNs();
    }

    @Override
    public Mesh openMesh(MeshOptions options, Consumer<byte[]> receiver) {
        VirtualMeshes.Station station = meshes.open(options, receiver);
        // A link emulator's timer has to outlive a crash, to pass the news of it on.
        if (options.kind() != MeshOptions.Kind.NONE) {
            stations.add(station);
        }
        return station;
    }

    @Override
    public void close() {
        String cause = "the federate closed the connection";
        up.shut(cause);
        down.sever(0, cause);
    }

    @Override
    public void adopt(Mesh mesh) {
        if (mesh instanceof VirtualMeshes.Station station) {
            stations.add(station);
        }
    }

    /** Breaks the link: what is on its way is lost, and both ends find out after the given time. */
    public void cut(long noticeNs) {
        up.sever(noticeNs, "the link was cut");
        down.sever(noticeNs, "the link was cut");
    }

    /** Breaks the link, and lets each end find out after a time of its own; {@link Long#MAX_VALUE} is never. */
    public void cut(long executiveNoticeNs, long federateNoticeNs) {
        up.swallow(executiveNoticeNs, "the link was cut");
        down.swallow(federateNoticeNs, "the link was cut");
    }

    /** Does to the link and to the direct path what the death of the federate's host would. */
    public void crash(long noticeNs) {
        cut(noticeNs);
        stations.forEach(VirtualMeshes.Station::crash);
    }

    /** Holds up, in both directions, whatever is written from now until the given time has passed. */
    public void stall(long durationNs) {
        up.stall(durationNs);
        down.stall(durationNs);
    }

    private long pollNs() {
        vainPolls = lastPollNs == nowNs() ? vainPolls + 1 : 0;
        lastPollNs = nowNs();
        return vainPolls > FREE_POLLS ? SPINNING_POLL_NS : 0;
    }
}
