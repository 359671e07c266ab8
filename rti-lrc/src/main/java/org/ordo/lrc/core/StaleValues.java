package org.ordo.lrc.core;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.ordo.net.wire.DataFrame;
import org.ordo.net.wire.FrameKind;
import org.ordo.net.wire.SavedNewest;
import org.ordo.net.wire.SavedOrders;

/**
 * Keeps an older value from overwriting a newer one. Only an event that another has carried along can overtake its own
 * sender's, so only those are remembered, and only until the sender's own copy has come.
 */
final class StaleValues {
    private final Map<Integer, Map<Key, Long>> newestBySender = new TreeMap<>();

    private record Key(long object, int attribute) {}

    /** Gives an update without the attributes of which the federate has had a later value. */
    DataFrame fresh(Arrival arrival) {
        DataFrame frame = arrival.frame();
        if (frame.kind() != FrameKind.UPDATE
                || arrival.isRelayed()
                || !(arrival.carried || newestBySender.containsKey(arrival.sender()))) {
            return frame;
        }
        Map<Key, Long> newest = newestBySender.computeIfAbsent(arrival.sender(), none -> new LinkedHashMap<>());
        IntPredicate current =
                attribute -> newest.getOrDefault(new Key(frame.target(), attribute), 0L) <= arrival.number();
        DataFrame fresh = frame.count(current) == frame.count()
                ? frame
                : frame.cutTo(current).regions(frame.regions()).build();
        for (int i = 0; arrival.carried && i < fresh.count(); i++) {
            newest.put(new Key(frame.target(), fresh.handle(i)), arrival.number());
        }
        return fresh;
    }

    /** Hears that everything of a sender up to a number has been dealt with. */
    void caughtUp(int sender, long number) {
        Map<Key, Long> newest = newestBySender.get(sender);
        if (newest != null && newest.values().removeIf(each -> each <= number) && newest.isEmpty()) {
            newestBySender.remove(sender);
        }
    }

    void save(SavedOrders.Builder saved) {
        newestBySender.forEach(
                (sender, newest) -> newest.forEach((key, number) -> saved.addNewest(SavedNewest.newBuilder()
                        .setSender(sender)
                        .setObject(key.object())
                        .setAttribute(key.attribute())
                        .setNumber(number))));
    }

    void restore(SavedOrders saved) {
        for (SavedNewest each : saved.getNewestList()) {
            newestBySender
                    .computeIfAbsent(each.getSender(), none -> new LinkedHashMap<>())
                    .put(new Key(each.getObject(), each.getAttribute()), each.getNumber());
        }
    }
}
