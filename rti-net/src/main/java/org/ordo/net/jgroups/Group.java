package org.ordo.net.jgroups;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.util.function.BiConsumer;
import org.jgroups.Address;
import org.jgroups.BytesMessage;
import org.jgroups.Event;
import org.jgroups.JChannel;
import org.jgroups.Message;
import org.jgroups.Receiver;
import org.jgroups.View;
import org.jgroups.protocols.FRAG2;
import org.jgroups.protocols.UDP;
import org.jgroups.stack.IpAddress;
import org.jgroups.util.DefaultThreadFactory;
import org.jgroups.util.UUID;
import org.jspecify.annotations.Nullable;
import org.ordo.net.io.Worker;
import org.ordo.net.tls.Seal;
import org.ordo.net.wire.Quoted;

/** A JGroups channel on a multicast group: UDP, retransmission and fragmentation, with no discovery and no views. */
final class Group {
    /** Six Ethernet frames at most, since a datagram is lost with any of them. */
    static final int FRAGMENT_BYTES = 8192;

    private final long secret;
    private final UDP transport;
    private final Retransmitter retransmitter = new Retransmitter();
    private final FRAG2 fragmenter = new FRAG2();
    private final JChannel channel;

    Group(InetSocketAddress group, InetAddress bind, long secret, long id, int bufferBytes, ByteString key)
            throws Exception {
        transport = new SealedUdp(Seal.ofDatagrams(key, "multicast"));
        this.secret = secret;
        transport.setThreadFactory(new DefaultThreadFactory("ordo-multicast", true, true));
        transport.useVirtualThreads(false);
        transport.setBundlerType("no-bundler");
        transport.setMessageProcessingPolicy("all-direct");
        transport.setTimeServiceInterval(0);
        transport.setBindAddress(bind);
        fragmenter.setFragSize(FRAGMENT_BYTES);
        channel = new JChannel(transport, retransmitter, fragmenter);
        // Making the channel lets JGroups' system properties override what was set before.
        transport.getDiagnosticsHandler().setEnabled(false);
        transport.setBindAddress(bind);
        transport.setMcastGroupAddr(group.getAddress()).setMulticastPort(group.getPort());
        transport.setMcastRecvBufSize(bufferBytes).setMcastSendBufSize(bufferBytes);
        transport.setUcastRecvBufSize(bufferBytes).setUcastSendBufSize(bufferBytes);
        // Other federations may share the group.
        transport.logDiscardMsgs(false).logDiscardMsgsVersion(false);
        Address self = member(id);
        channel.name(Long.toHexString(id)).addAddressGenerator(() -> self);
        try {
            channel.connect("ordo-" + Long.toHexString(secret));
        } catch (Exception failure) {
            channel.close();
            throw failure;
        }
        channel.down(new Event(Event.VIEW_CHANGE, View.create(self, 0, self)));
        retransmitter.removeListener(self);
    }

    /** Reads a group's address and port. */
    static InetSocketAddress parse(String text) throws IOException {
        String fault = Quoted.of(text) + " is no multicast address with a port, such as 239.15.16.1:45516";
        try {
            URI uri = new URI("udp://" + text).parseServerAuthority();
            InetSocketAddress group = new InetSocketAddress(uri.getHost(), uri.getPort());
            if (group.isUnresolved() || !group.getAddress().isMulticastAddress() || group.getPort() == 0) {
                throw new IOException(fault);
            }
            return group;
        } catch (URISyntaxException | IllegalArgumentException malformed) {
            throw new IOException(fault, malformed);
        }
    }

    Retransmitter retransmitter() {
        return retransmitter;
    }

    int port() {
        return transport.localPhysicalAddress().getPort();
    }

    Address member(long id) {
        return new UUID(secret, id);
    }

    /** Hands every message of the other members, with its sender's id, to a receiver. */
    void receive(BiConsumer<Long, ByteBuffer> receiver) {
        channel.setReceiver(new Receiver() {
            @Override
            public void receive(Message message) {
                if (message.getSrc() instanceof UUID sender && message.hasArray()) {
                    receiver.accept(
                            sender.getLeastSignificantBits(),
                            ByteBuffer.wrap(message.getArray(), message.getOffset(), message.getLength()));
                }
            }
        });
    }

    void locate(Contact contact) {
        transport.addPhysicalAddressToCache(member(contact.id()), new IpAddress(contact.host(), contact.groupPort()));
    }

    void stopListeningTo(long id) {
        retransmitter.stopListeningTo(member(id));
        fragmenter.clearFragmentsFor(member(id));
    }

    /** Sends what a buffer holds before its position to one member or, with null, to all. */
    void send(@Nullable Address member, ByteBuffer bytes, boolean reliable) {
        Message message = new BytesMessage(member, bytes.array(), bytes.arrayOffset(), bytes.position())
                .setFlag(Message.TransientFlag.DONT_LOOPBACK);
        channel.down(reliable ? message : message.setFlag(Message.Flag.NO_RELIABILITY));
    }

    /** Closes on another thread, since JGroups waits for its own, which may be waiting for a lock of the caller's. */
    void close() {
        Worker.daemon("ordo-multicast-close", channel::close).start();
    }
}
