package org.ordo.lrc.core;

import com.google.protobuf.ByteString;
import java.util.concurrent.TimeUnit;
import org.ordo.lrc.settings.Setting;
import org.ordo.lrc.settings.Settings;
import org.ordo.net.link.Link;
import org.ordo.net.link.MeshOptions;
import org.ordo.net.wire.BacklogLimits;
import org.ordo.net.wire.Request;
import org.ordo.net.wire.Topology;

/**
 * How one membership is set up: the federate's own settings, and what the creator and the executive have decided.
 *
 * @param remote whether the federate is a gateway's client, and so does not own this machine
 */
record Deployment(Settings settings, Topology topology, BacklogLimits limits, boolean remote) {
    private static final String NO_CATEGORIES = "none";

    /** Refuses, at connect, the settings that only the core can judge. */
    static void check(Settings settings) {
        Categories.parse(categoriesOf(settings));
        Tracer.check(settings);
    }

    /** Gives what a creator's settings decide for the federation. */
    static Topology topology(Settings settings, long secret) {
        boolean direct = settings.get(Setting.TOPOLOGY).equals("direct");
        boolean multicast = direct && settings.get(Setting.DIRECT_TRANSPORT).equals("multicast");
        return Topology.newBuilder()
                .setDirect(direct)
                .setRouted(direct || OrderCatalog.needsRoutes())
                .setMulticastGroup(multicast ? settings.get(Setting.DIRECT_GROUP) : "")
                .setSecret(secret)
                .setCategories(categoriesOf(settings))
                .build();
    }

    /** Gives the class-to-category setting: the federate's own, or else the creator's. */
    String categories() {
        return settings.text("categories") == null ? topology.getCategories() : categoriesOf(settings);
    }

    /** Prepares the link for the membership, and opens the direct path where the federation has one. */
    void open(Link link, Uplink uplink, String federateName) {
        uplink.inbox().setLossyLimitBytes(limits.getSlowBytes());
        if (!topology.getRouted()) {
            if (OrderCatalog.needsRoutes()) {
                Uplink.warn("The federation's creator had no plug-in order, so events come without headers.");
            }
            return;
        }
        String bind = settings.get(Setting.DIRECT_BIND);
        MeshOptions options = new MeshOptions(
                meshKind(),
                bind.equals("auto") ? "" : bind,
                topology.getMulticastGroup(),
                topology.getSecret(),
                federateName,
                topology.getKey());
        long timeoutNs = TimeUnit.MILLISECONDS.toNanos(settings.get(Setting.DIRECT_TIMEOUT_MS));
        long reportNs = TimeUnit.MILLISECONDS.toNanos(settings.get(Setting.DIRECT_REPORT_MS));
        byte[] address = uplink.inbox().directPath().open(link, options, limits, timeoutNs, reportNs, uplink::isLost);
        uplink.call(Request.newBuilder().setAnnounceAddress(ByteString.copyFrom(address)));
    }

    private MeshOptions.Kind meshKind() {
        if (!topology.getDirect()) {
            return MeshOptions.Kind.NONE;
        }
        return topology.getMulticastGroup().isEmpty() ? MeshOptions.Kind.TCP : MeshOptions.Kind.MULTICAST;
    }

    private static String categoriesOf(Settings settings) {
        String categories = settings.get(Setting.CATEGORIES);
        return categories.equalsIgnoreCase(NO_CATEGORIES) ? "" : categories;
    }
}
