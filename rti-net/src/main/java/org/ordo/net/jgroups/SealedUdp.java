package org.ordo.net.jgroups;

import java.net.InetAddress;
import java.nio.ByteBuffer;
import org.jgroups.Address;
import org.jgroups.conf.ClassConfigurator;
import org.jgroups.protocols.UDP;
import org.ordo.net.tls.Seal;

/** JGroups' UDP with every datagram sealed whole, so that JGroups never reads what a stranger sends to the group. */
final class SealedUdp extends UDP {
    private final Seal seal;

    SealedUdp(Seal seal) {
        this.seal = seal;
        id = ClassConfigurator.getProtocolId(UDP.class);
    }

    @Override
    protected void _send(InetAddress host, int port, byte[] data, int offset, int length) throws Exception {
        ByteBuffer sealed = seal.close(ByteBuffer.wrap(data, offset, length));
        super._send(host, port, sealed.array(), sealed.position(), sealed.remaining());
    }

    @Override
    public void receive(Address sender, byte[] data, int offset, int length) {
        ByteBuffer plain = seal.open(ByteBuffer.wrap(data, offset, length));
        if (plain != null) {
            super.receive(sender, plain.array(), plain.position(), plain.remaining());
        }
    }
}
