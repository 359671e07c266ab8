package org.ordo.exec.state;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ordo.net.wire.DataFrame;
import org.ordo.net.wire.DirectCount;
import org.ordo.net.wire.FrameKind;
import org.ordo.net.wire.JoinedModule;
import org.ordo.net.wire.SavedCount;
import org.ordo.net.wire.SavedLedger;

/** What the MOM tells of a federate, and no service needs. */
public final class Ledger {
    /** Stands for the transportation type or the class in a count that is not broken down by it. */
    public static final int ANY = 0;

    /** What is counted. Saves hold the names. */
    public enum Count {
        UPDATES_SENT,
        REFLECTIONS_RECEIVED,
        INTERACTIONS_SENT,
        INTERACTIONS_RECEIVED,
        DIRECTED_SENT,
        DIRECTED_RECEIVED,
        INSTANCES_UPDATED,
        INSTANCES_REFLECTED,
        REGISTERED,
        DISCOVERED,
        DELETED,
        REMOVED,
        SERVICE_REPORTS,
        /** Those of the updates and interactions sent that were in timestamp order. */
        SENT_IN_TIMESTAMP_ORDER
    }

    /** The modules that the federate joined with. */
    public final List<JoinedModule> modules = new ArrayList<>(0);

    /** 0 for no periodic updates. */
    public int reportPeriodSeconds;

    public boolean asynchronousDelivery;

    /** Where its LRC files its service reports; empty while it never has. */
    public String reportFile = "";

    private final Map<Count, Tally> tallies = new EnumMap<>(Count.class);

    public Tally tally(Count count) {
        Tally tally = tallies.get(count);
        if (tally == null) {
            tally = new Tally();
            tallies.put(count, tally);
        }
        return tally;
    }

    public void add(Count count, long amount) {
        tally(count).add(ANY, ANY, amount);
    }

    public void updated(ObjectInstance object, View view, DataFrame update) {
        updated(object, view, update.transportation(), 1);
    }

    public void reflected(ObjectInstance object, View view, DataFrame update) {
        reflected(object, view, update.transportation(), 1);
    }

    /** Counts what the federate has sent past the executive. Updates of an instance that is gone count for nothing. */
    public void sentDirectly(DirectCount count, @Nullable ObjectInstance object, @Nullable View view) {
        if (!count.getUpdate()) {
            tally(count.getDirected() ? Count.DIRECTED_SENT : Count.INTERACTIONS_SENT)
                    .add(count.getTransportation(), (int) count.getTarget(), count.getSent());
        } else if (object != null && view != null) {
            updated(object, view, count.getTransportation(), count.getSent());
        }
    }

    public void receivedDirectly(
            DirectCount count, long messages, @Nullable ObjectInstance object, @Nullable View view) {
        if (!count.getUpdate()) {
            tally(count.getDirected() ? Count.DIRECTED_RECEIVED : Count.INTERACTIONS_RECEIVED)
                    .add(count.getTransportation(), (int) count.getTarget(), messages);
        } else if (object != null && view != null) {
            reflected(object, view, count.getTransportation(), messages);
        }
    }

    public void interacted(DataFrame interaction) {
        tally(interaction.isDirected() ? Count.DIRECTED_SENT : Count.INTERACTIONS_SENT)
                .add(interaction.transportation(), interaction.sentClass(), 1);
    }

    public void sentInTimestampOrder(DataFrame message) {
        if (message.kind() != FrameKind.DELETE) {
            tally(Count.SENT_IN_TIMESTAMP_ORDER).add(message.transportation(), ANY, 1);
        }
    }

    /** Counts an interaction or a removal. */
    public void received(DataFrame message) {
        if (message.kind() == FrameKind.DELETE) {
            add(Count.REMOVED, 1);
        } else {
            tally(message.isDirected() ? Count.DIRECTED_RECEIVED : Count.INTERACTIONS_RECEIVED)
                    .add(message.transportation(), message.sentClass(), 1);
        }
    }

    public SavedLedger toSaved() {
        SavedLedger.Builder saved = SavedLedger.newBuilder()
                .addAllModules(modules)
                .setReportPeriodSeconds(reportPeriodSeconds)
                .setReportFile(reportFile);
        tallies.forEach((count, tally) -> tally.save(count.name(), saved));
        return saved.build();
    }

    public void restore(SavedLedger saved) {
        modules.addAll(saved.getModulesList());
        reportPeriodSeconds = saved.getReportPeriodSeconds();
        reportFile = saved.getReportFile();
        for (SavedCount each : saved.getCountsList()) {
            tally(Count.valueOf(each.getKind())).add(each.getTransportation(), each.getClassHandle(), each.getCount());
        }
    }

    private void updated(ObjectInstance object, View view, int transportation, long messages) {
        tally(Count.UPDATES_SENT).add(transportation, object.registeredClass(), messages);
        if (!view.updated) {
            view.updated = true;
            tally(Count.INSTANCES_UPDATED).add(ANY, object.registeredClass(), 1);
        }
    }

    private void reflected(ObjectInstance object, View view, int transportation, long messages) {
        tally(Count.REFLECTIONS_RECEIVED).add(transportation, object.registeredClass(), messages);
        if (!view.reflected) {
            view.reflected = true;
            tally(Count.INSTANCES_REFLECTED).add(ANY, object.registeredClass(), 1);
        }
    }
}
