package org.ordo.time.order;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One entry of the causal order's vector clock: for each destination, the last event that an origin has sent there.
 * Only the origin writes it, so of two versions the higher says all.
 *
 * @param version the number of the origin's latest event
 * @param groups the destinations, grouped by their last event. The origin itself may be named, to join two ranges.
 */
record Row(int origin, long version, List<Group> groups) {
    /** The destinations whose last event lies {@code age} numbers before the version. */
    record Group(long age, BitSet destinations) {}

    /** Gives the number of the last event to a federate, or 0. */
    long lastTo(int federate) {
        for (Group group : groups) {
            if (group.destinations().get(federate)) {
                return version - group.age();
            }
        }
        return 0;
    }

    BitSet destinations() {
        BitSet all = new BitSet();
        groups.forEach(group -> all.or(group.destinations()));
        all.clear(origin);
        return all;
    }

    /** Leaves the groups out where they are those of the row before, as they are when everybody gets everything. */
    void write(Packer out, @Nullable Row before) {
        boolean repeats = before != null && groups.equals(before.groups);
        out.number(2L * origin + (repeats ? 1 : 0)).number(version);
        if (!repeats) {
            writeGroups(out);
        }
    }

    void writeGroups(Packer out) {
        out.number(groups.size());
        groups.forEach(group -> out.number(group.age()).federates(group.destinations()));
    }

    static Row read(Unpacker in, @Nullable Row before) {
        long lead = in.number();
        int origin = in.handle(lead >>> 1);
        long version = in.number();
        return new Row(origin, version, (lead & 1) == 1 && before != null ? before.groups : readGroups(in));
    }

    static List<Group> readGroups(Unpacker in) {
        int count = in.count();
        List<Group> groups = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            groups.add(new Group(in.number(), in.federates()));
        }
        return groups;
    }
}
