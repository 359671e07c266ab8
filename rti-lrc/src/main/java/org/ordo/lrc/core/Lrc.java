package org.ordo.lrc.core;

import java.io.IOException;
import java.net.ProtocolException;
import java.util.Objects;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;
import org.ordo.lrc.settings.Settings;
import org.ordo.lrc.settings.SettingsException;
import org.ordo.net.guard.Credentials;
import org.ordo.net.link.Dialer;
import org.ordo.net.link.Link;
import org.ordo.net.wire.Credential;
import org.ordo.net.wire.Fault;
import org.ordo.net.wire.Invocation;

/**
 * One federate's local RTI component. A binding holds this object's monitor during every service but the evoking ones;
 * the frames that a service waits for arrive without it.
 */
public final class Lrc {
    private final Function<Settings, Dialer> dialers;
    private final ReentrantLock callbackLock = new ReentrantLock();
    private volatile @Nullable Connection connection;
    private volatile @Nullable Dispatcher dispatcher;
    /** The connection that {@link #connect} is making, or has made last. */
    private volatile @Nullable Connection newest;

    private volatile boolean dropped;
    private boolean callbacksEnabled = true;
    private boolean remote;

    public Lrc(Function<Settings, Dialer> dialers) {
        this.dialers = dialers;
    }

    public void connect(CallbackSink sink, boolean immediate, @Nullable String designator) {
        connect(sink, immediate, designator, null);
    }

    /** Connects with credentials; with none, those of the settings count. */
    public void connect(CallbackSink sink, boolean immediate, @Nullable String designator, @Nullable Credential given) {
        Connection old = connection;
        if (old != null && !old.uplink().isLost()) {
            throw Fault.ALREADY_CONNECTED.because("This federate is connected already; disconnect first.");
        }
        Settings settings;
        try {
            settings = Settings.parse(designator);
        } catch (SettingsException e) {
            throw Fault.INVALID_LOCAL_SETTINGS_DESIGNATOR.because(String.valueOf(e.getMessage()));
        }
        Deployment.check(settings);
        settings.warnings().forEach(Uplink::warn);
        Credential credential = given == null || (Credentials.isNone(given) && !remote)
                ? settings.secrets().credential()
                : given;
        if (!Credentials.isNone(credential) && settings.isExposed()) {
            Uplink.warn("The credentials go to " + settings + " without TLS, so they can be read on their way.");
        }
        Inbox inbox = new Inbox();
        inbox.setCallbacksEnabled(callbacksEnabled);
        Connection fresh = new Connection(dial(settings, inbox), inbox, settings, remote);
        newest = fresh;
        if (dropped) {
            fresh.end();
            throw Fault.CONNECTION_FAILED.because("This federate has been dropped.");
        }
        if (!settings.embedded() || !Credentials.isNone(credential)) {
            fresh.greet(credential);
        }
        if (old != null) {
            old.end();
        }
        Dispatcher delivering = new Dispatcher(fresh, sink, this);
        if (immediate) {
            delivering.startThread();
        }
        connection = fresh;
        dispatcher = delivering;
    }

    public void disconnect() {
        Connection old = connection;
        if (old == null) {
            return;
        }
        if (!old.uplink().isLost() && old.federateIfJoined() != null) {
            throw Fault.FEDERATE_IS_EXECUTION_MEMBER.because("This federate is still joined; resign first.");
        }
        old.end();
        connection = null;
        dispatcher = null;
    }

    /** Makes this the LRC of a gateway's client, for which the credentials of the settings do not stand in. */
    public void speakForRemoteFederate() {
        remote = true;
    }

    /** Ends the federate for good, even within a connect, as if its process had died. It needs no lock. */
    public void drop() {
        dropped = true;
        Stream.of(connection, newest).filter(Objects::nonNull).distinct().forEach(Connection::end);
    }

    public Connection connection() {
        Connection current = connection;
        if (current == null) {
            throw Fault.NOT_CONNECTED.because("This federate is not connected; call connect first.");
        }
        if (current.uplink().isLost()) {
            throw current.uplink().lost();
        }
        return current;
    }

    public Federate federate() {
        return connection().federate();
    }

    public @Nullable Federate federateIfJoined() {
        Connection current = connection;
        return current == null || current.uplink().isLost() ? null : current.federateIfJoined();
    }

    /** Waits, without the monitor, until flow control lets the federate send. */
    public void awaitCredit() {
        connection().uplink().awaitCredit();
    }

    /** Carries out what managers have ordered through the MOM. A binding calls it before a service. */
    public void obeyManagers() {
        Connection current = connection;
        if (current != null) {
            current.obeyManagers(false);
        }
    }

    /** Whether the MOM wants to hear of the federate's invocations, or of those that fail. It needs no lock. */
    public boolean isReported(boolean failure) {
        Connection current = connection;
        Federate federate = current == null ? null : current.lastSeenFederate();
        return federate != null && federate.reporter().wants(failure);
    }

    public synchronized void report(Invocation.Builder invocation) {
        Federate federate = federateIfJoined();
        if (federate != null) {
            federate.reporter().report(invocation);
        }
    }

    public boolean isInCallback() {
        return callbackLock.isHeldByCurrentThread();
    }

    public boolean evokeCallback(double minimumSeconds) {
        Dispatcher current = dispatcher;
        return current != null && current.evokeOne(nanos(minimumSeconds));
    }

    public boolean evokeMultipleCallbacks(double minimumSeconds, double maximumSeconds) {
        Dispatcher current = dispatcher;
        return current != null && current.evokeMany(nanos(minimumSeconds), nanos(maximumSeconds));
    }

    public void setCallbacksEnabled(boolean enabled) {
        callbacksEnabled = enabled;
        Connection current = connection;
        if (current != null) {
            current.inbox().setCallbacksEnabled(enabled);
            current.link().signal();
        }
    }

    ReentrantLock callbackLock() {
        return callbackLock;
    }

    private Link dial(Settings settings, Inbox inbox) {
        try {
            return settings.emulating(dialers.apply(settings)).dial(inbox);
        } catch (ProtocolException | SSLException e) {
            throw Fault.CONNECTION_FAILED.because("Cannot connect to " + settings + ": " + e.getMessage() + ".");
        } catch (IOException e) {
            throw Fault.CONNECTION_FAILED.because("No executive answers at " + settings + " (" + e.getMessage()
                    + "). Start one there with \"ordo exec\", or use the settings designator \"embedded\".");
        }
    }

    private static long nanos(double seconds) {
        return Math.max(0, (long) (seconds * 1e9));
    }
}
