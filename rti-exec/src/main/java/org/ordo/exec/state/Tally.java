package org.ordo.exec.state;

import io.netty.util.collection.LongObjectHashMap;
import io.netty.util.collection.LongObjectMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ordo.net.wire.SavedCount;
import org.ordo.net.wire.SavedLedger;

/** Counts by transportation type and class. Only the first count of a pair allocates. */
public final class Tally {
    private final LongObjectMap<Cell> cells = new LongObjectHashMap<>(2);
    /** Traffic comes in runs of one kind, which then need no look-up. */
    private @Nullable Cell last;

    private static final class Cell {
        final int transportation;
        final int classHandle;
        long count;

        Cell(int transportation, int classHandle) {
            this.transportation = transportation;
            this.classHandle = classHandle;
        }
    }

    /** Hears one count. */
    public interface Visitor {
        void visit(int transportation, int classHandle, long count);
    }

    public void forEach(Visitor visitor) {
        cells.values().forEach(cell -> visitor.visit(cell.transportation, cell.classHandle, cell.count));
    }

    public long total() {
        return cells.values().stream().mapToLong(cell -> cell.count).sum();
    }

    /** Gives the counts of one transportation type, by class. */
    public Map<Integer, Long> byClass(int transportation) {
        Map<Integer, Long> counts = new TreeMap<>();
        cells.values().stream()
                .filter(cell -> cell.transportation == transportation)
                .forEach(cell -> counts.put(cell.classHandle, cell.count));
        return counts;
    }

    void add(int transportation, int classHandle, long amount) {
        Cell cell = last;
        if (cell == null || cell.classHandle != classHandle || cell.transportation != transportation) {
            long key = ((long) transportation << Integer.SIZE) | classHandle;
            cell = cells.get(key);
            if (cell == null) {
                cell = new Cell(transportation, classHandle);
                cells.put(key, cell);
            }
            last = cell;
        }
        cell.count += amount;
    }

    void save(String kind, SavedLedger.Builder saved) {
        cells.values()
                .forEach(cell -> saved.addCounts(SavedCount.newBuilder()
                        .setKind(kind)
                        .setTransportation(cell.transportation)
                        .setClassHandle(cell.classHandle)
                        .setCount(cell.count)));
    }
}
