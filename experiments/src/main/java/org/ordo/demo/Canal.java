package org.ordo.demo;

/** The federation agreement: what all federates know, beside the object model in canal.xml. */
final class Canal {
    static final int STEP_METRES = 100;
    static final int BRIDGE_METRES = 700;
    static final int QUAY_METRES = 1200;
    static final long LAST_MINUTE = 15;

    static final String PLEASE_OPEN = "Open the bridge, please!";
    static final String THANKS = "We are through, thank you!";

    private Canal() {}
}
