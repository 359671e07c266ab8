package org.ordo.exec.state;

import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ordo.net.wire.SaveRequest;

/** Where the services leave word for the MOM: how the federation's saves stand, and what has just changed. */
public final class Chronicle {
    /** What the whole federation is busy with. */
    public enum Activity {
        NONE,
        SAVING,
        RESTORING
    }

    private Consumer<Change> federationListener = change -> {};
    private BiConsumer<Member, Change> memberListener = (member, change) -> {};
    private Activity activity = Activity.NONE;
    private @Nullable SaveRequest lastSave;
    private @Nullable SaveRequest nextSave;

    public void listen(Consumer<Change> ofFederation, BiConsumer<Member, Change> ofMember) {
        federationListener = ofFederation;
        memberListener = ofMember;
    }

    public void changed(Member member, Change change) {
        memberListener.accept(member, change);
    }

    public Activity activity() {
        return activity;
    }

    public void setActivity(Activity next) {
        activity = next;
        federationListener.accept(Change.ACTIVITY);
    }

    public @Nullable SaveRequest lastSave() {
        return lastSave;
    }

    public void setLastSave(SaveRequest save) {
        lastSave = save;
        federationListener.accept(Change.LAST_SAVE);
    }

    public @Nullable SaveRequest nextSave() {
        return nextSave;
    }

    public void setNextSave(@Nullable SaveRequest save) {
        if (!Objects.equals(save, nextSave)) {
            nextSave = save;
            federationListener.accept(Change.NEXT_SAVE);
        }
    }
}
