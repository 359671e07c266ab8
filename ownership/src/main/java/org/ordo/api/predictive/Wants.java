package org.ordo.api.predictive;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.ObjectInstanceHandle;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ordo.api.predictive.Want.Way;

/** The life of this federate's needs, and what the listener and the custodians are told of it. */
final class Wants {
    private final Set<Want> live = new LinkedHashSet<>();
    private final Deque<Runnable> untold = new ArrayDeque<>();
    private final Options options;
    private final Timeline time;
    private final Planner planner;
    private final Channel channel;

    Wants(Options options, Timeline time, Planner planner, Channel channel) {
        this.options = options;
        this.time = time;
        this.planner = planner;
        this.channel = channel;
    }

    List<Want> live() {
        return List.copyOf(live);
    }

    void add(Want want) {
        live.add(want);
        want.slots.forEach(slot -> slot.want = want);
    }

    /** Takes a need's latest prediction, and starts asking when it is time. */
    void advance(Want want) {
        if (!want.ended && !want.locked && !(want.announced && want.asked && time.nowNs() >= want.needNs)) {
            predict(want, want.predictor.predictNs(time.nowNs() + time.originNs()));
        }
        Way way = want.way;
        if (!want.ended && way != null && !want.asked && time.reached(want.needNs - planner.leadNs(way))) {
            want.asked = true;
            want.version++;
            want.askedNs = time.nowNs();
            want.measurable = way == Way.PULL && want.slots.stream().noneMatch(slot -> slot.owned);
            want.locked = options.pathLocking();
            if (want.locked) {
                tell(want, options.listener()::lockPath);
            }
        }
    }

    void predict(Want want, OptionalLong predictedNs) {
        if (predictedNs.isEmpty()) {
            standDown(want);
            want.way = null;
            return;
        }
        long needNs = time.fromFederate(predictedNs.getAsLong());
        long warningNs = needNs - time.nowNs();
        Way way = want.way;
        if (way == null) {
            want.way = planner.choose(warningNs);
            want.needNs = needNs;
        } else if (Math.abs(needNs - Math.max(want.needNs, time.nowNs())) > Planner.RESOLUTION_NS) {
            want.needNs = needNs;
            if (warningNs > 2 * planner.leadNs(way)) {
                standDown(want);
            } else if (want.asked) {
                want.version++;
                channel.post(want.forecast());
            }
        }
    }

    void announce(Want want) {
        if (want.way != Way.PULL && !want.outbid) {
            if (time.nowNs() - want.needNs > Planner.RESOLUTION_NS) {
                planner.cameLate();
            } else {
                planner.cameInTime();
            }
        }
        want.announced = true;
        want.outbid = false;
        tell(want, need -> {
            if (want.announced) {
                options.listener().acquired(need);
            }
        });
    }

    void outbid(Want want) {
        want.measurable = false;
        if (want.asked && !want.outbid && !want.announced) {
            want.outbid = true;
            tell(want, options.listener()::outbid);
        }
    }

    /** Notes that attributes are no longer this federate's. */
    void lost(List<Slot> slots) {
        slots.forEach(slot -> slot.reset(false));
        for (Want want : slots.stream()
                .map(slot -> slot.want)
                .filter(Objects::nonNull)
                .distinct()
                .toList()) {
            if (want.asked) {
                want.yields++;
                planner.cameUndeserved();
            }
            if (want.announced) {
                want.announced = false;
                want.outbid = true;
                tell(want, options.listener()::outbid);
            }
            outbid(want);
        }
    }

    void released(ObjectInstanceHandle object, AttributeHandleSet attributes) {
        untold.add(() -> options.listener().released(object, attributes));
    }

    void fail(@Nullable Want want, String cause) {
        if (want != null && !want.ended) {
            end(want);
            untold.add(() -> options.listener().failed(want.need, cause));
        }
    }

    void end(@Nullable Want want) {
        if (want != null && live.remove(want)) {
            standDown(want);
            want.ended = true;
            want.slots.forEach(slot -> slot.want = null);
        }
    }

    /** Calls the listener, and tells whether there was anything to call it for. */
    boolean tellListener() {
        boolean any = !untold.isEmpty();
        while (!untold.isEmpty()) {
            untold.remove().run();
        }
        return any;
    }

    private void standDown(Want want) {
        if (!want.asked) {
            return;
        }
        want.asked = false;
        want.outbid = false;
        want.version++;
        if (!want.ownsAll()) {
            channel.post(want.forecast());
        }
        for (Slot slot : want.slots) {
            slot.claim = slot.claim == Slot.Claim.STANDING || slot.claim == Slot.Claim.STALE
                    ? Slot.Claim.STALE
                    : Slot.Claim.NONE;
        }
    }

    private void tell(Want want, Consumer<Need> callback) {
        untold.add(() -> {
            if (!want.ended) {
                callback.accept(want.need);
            }
        });
    }
}
