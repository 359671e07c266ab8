package org.ordo.net.resume;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ordo.net.link.Lane;

/** Knows the lane that owns a link's state, with or without a connection. Between two lanes nobody owns it. */
final class Home {
    private final Lane lobby;
    private final List<Runnable> postponed = new ArrayList<>(0);
    private volatile @Nullable Lane lane;

    Home(Lane lobby) {
        this.lobby = lobby;
        lane = lobby;
    }

    Lane lobby() {
        return lobby;
    }

    /** Any thread may call. The answer holds for as long as the caller is on that lane. */
    @Nullable
    Lane lane() {
        return lane;
    }

    void leave() {
        lane = null;
    }

    synchronized void arrive(Lane next) {
        lane = next;
        postponed.forEach(this::execute);
        postponed.clear();
    }

    /** Runs a task later, on the lane that is home by then. Any thread may call. */
    synchronized void execute(Runnable task) {
        Lane present = lane;
        if (present == null) {
            postponed.add(task);
        } else {
            present.execute(() -> {
                if (present.equals(lane)) {
                    task.run();
                } else {
                    execute(task);
                }
            });
        }
    }

    /** The lobby keeps the time, since a federation's lane stops its timers when the federation ends. */
    void after(long delayNs, Runnable task) {
        lobby.after(delayNs, () -> execute(task));
    }
}
