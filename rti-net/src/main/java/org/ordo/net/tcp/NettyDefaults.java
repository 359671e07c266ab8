package org.ordo.net.tcp;

/** Changes those defaults of Netty that cost start-up time or latency. What the user has set stays. */
public final class NettyDefaults {
    private NettyDefaults() {}

    /** Takes effect only before Netty's classes are initialised. */
    public static void apply() {
        // Sampling buffers for leaks records a stack trace on about one round trip in thirty.
        setIfAbsent("io.netty.leakDetection.level", "disabled");
        // Its Flight Recorder events load that whole subsystem.
        setIfAbsent("io.netty.jfr.enabled", "false");
        // Channel ids are not used, and the search for a hardware address warns where there is only loopback.
        setIfAbsent("io.netty.machineId", "02:00:00:00:00:01");
    }

    private static void setIfAbsent(String key, String value) {
        if (System.getProperty(key) == null) {
            System.setProperty(key, value);
        }
    }
}
