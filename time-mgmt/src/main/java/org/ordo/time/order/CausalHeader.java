package org.ordo.time.order;

import java.util.ArrayList;
import java.util.List;

/**
 * What an event tells of its causal past.
 *
 * @param vouches whether the sender had been handed all that these rows address to it. It has not while it is still
 *     owed the causes of an urgent event.
 * @param rows the sender's own, and then those that have changed since its last header to this destination
 */
record CausalHeader(boolean vouches, List<Row> rows) {
    /** Leaves out the origin and version of the first row, which are the event's sender and number. */
    byte[] encode() {
        Packer out = new Packer().flag(vouches);
        rows.get(0).writeGroups(out);
        for (int i = 1; i < rows.size(); i++) {
            rows.get(i).write(out, rows.get(i - 1));
        }
        return out.toBytes();
    }

    static CausalHeader decode(int sender, long number, byte[] header) {
        if (header.length == 0) {
            return new CausalHeader(false, List.of(new Row(sender, number, List.of())));
        }
        Unpacker in = new Unpacker(header);
        boolean vouches = in.flag();
        List<Row> rows = new ArrayList<>();
        Row row = new Row(sender, number, Row.readGroups(in));
        rows.add(row);
        while (in.hasMore()) {
            row = Row.read(in, row);
            rows.add(row);
        }
        return new CausalHeader(vouches, rows);
    }
}
