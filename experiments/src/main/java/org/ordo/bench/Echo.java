package org.ordo.bench;

import hla.rti1516e.exceptions.RTIexception;

/** The process that sends each of {@link RoundTrips}' interactions back. */
public final class Echo {
    static final String FEDERATION = "RoundTrips";
    static final int PAYLOAD_BYTES = 256;
    static final long READY = -1;
    static final long STOP = -2;

    private boolean stopped;
    private long echoes;

    private Echo() {}

    /** Takes the executive's address. */
    public static void main(String[] args) throws RTIexception {
        new Echo().run(args[0]);
    }

    private void run(String executive) throws RTIexception {
        try (Player player = new Player(executive, FEDERATION, PAYLOAD_BYTES)) {
            player.listen(
                    (category, value) -> {
                        stopped = value == STOP;
                        player.send(category, value);
                        echoes++;
                    },
                    Category.values());
            player.send(Category.RREC, READY);
            while (!stopped) {
                long before = echoes;
                player.await(() -> echoes > before);
            }
        }
    }
}
