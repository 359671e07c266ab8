package org.ordo.net.link;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A receiver that keeps what it hears. */
public class Inbox implements Receiver {
    private final List<byte[]> frames = new ArrayList<>();
    private final List<String> causes = new CopyOnWriteArrayList<>();
    private boolean heardAfterClosing;

    @Override
    public synchronized void onFrame(byte[] frame) {
        heardAfterClosing |= isClosed();
        frames.add(frame);
    }

    @Override
    public void onClosed(String cause) {
        causes.add(cause);
    }

    public synchronized int count() {
        return frames.size();
    }

    public synchronized List<byte[]> frames() {
        return List.copyOf(frames);
    }

    public List<Integer> numbers() {
        return frames().stream().map(Frames::number).toList();
    }

    public boolean isClosed() {
        return !causes.isEmpty();
    }

    public String cause() {
        return causes.get(0);
    }

    public synchronized boolean keptToTheContract() {
        return causes.size() == 1 && !heardAfterClosing;
    }
}
