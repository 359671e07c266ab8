package org.ordo.exec.state;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What has changed, since the senders were last told, in who gets which messages. */
public final class RouteChanges {
    private final Set<ObjectInstance> objects = new LinkedHashSet<>();
    private boolean interactions;
    private boolean tracked;

    /** Starts to keep track, which only a federation whose federates route for themselves needs. */
    public void track() {
        tracked = true;
    }

    public boolean isTracked() {
        return tracked;
    }

    public void object(ObjectInstance object) {
        if (tracked) {
            objects.add(object);
        }
    }

    /** Hears of a change that matters only to those who direct interactions at the instance. */
    public void directed(ObjectInstance object) {
        if (tracked && object.views().stream().anyMatch(view -> view.directs)) {
            objects.add(object);
        }
    }

    public void interactions() {
        interactions = tracked;
    }

    public boolean isEmpty() {
        return objects.isEmpty() && !interactions;
    }

    public List<ObjectInstance> takeObjects() {
        List<ObjectInstance> taken = List.copyOf(objects);
        objects.clear();
        return taken;
    }

    public boolean takeInteractions() {
        boolean taken = interactions;
        interactions = false;
        return taken;
    }
}
