package org.ordo.cli;

import io.netty.util.NetUtil;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import org.ordo.exec.Executive;
import org.ordo.exec.ExecutiveOptions;
import org.ordo.net.tcp.TcpServer;

/** An executive that listens on TCP. */
final class HostedExecutive implements AutoCloseable {
    static final String DEFAULT_SAVE_DIRECTORY = "ordo-saves";

    private final InetAddress host;
    private final Executive executive;
    private final TcpServer server;

    HostedExecutive(InetSocketAddress address, ExecutiveOptions options) throws JobFailedException {
        host = address.getAddress();
        executive = new Executive(options);
        try {
            server = TcpServer.start(address, executive, options.guards());
        } catch (IOException e) {
            throw new JobFailedException(explain(address, e));
        }
    }

    /** The address as a settings designator. It keeps the wildcard asked for, which the JDK would turn into IPv6. */
    String address() {
        return format(socketAddress());
    }

    InetSocketAddress socketAddress() {
        return new InetSocketAddress(host, server.address().getPort());
    }

    Executive executive() {
        return executive;
    }

    @Override
    public void close() {
        server.close();
    }

    static String explain(InetSocketAddress address, IOException failure) {
        return explain(address, failure, "--port", "--bind");
    }

    static String explain(InetSocketAddress address, IOException failure, String portOption, String bindOption) {
        String start = "Cannot listen on " + format(address) + ": ";
        if (!isOfThisMachine(address.getAddress())) {
            return start + "this machine has no such address. Give " + bindOption
                    + " one of its own, or 0.0.0.0 for all of them.";
        }
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        String reason = String.valueOf(cause.getMessage());
        if (reason.contains("in use")) {
            return start + "the port is in use, perhaps by another executive. Stop that program, or choose another "
                    + "port with " + portOption + " (0 picks a free one).";
        }
        return start + reason + ". Choose another port with " + portOption + ", or another address with " + bindOption
                + ".";
    }

    private static boolean isOfThisMachine(InetAddress host) {
        try {
            return host.isAnyLocalAddress()
                    || host.isLoopbackAddress()
                    || NetworkInterface.getByInetAddress(host) != null;
        } catch (SocketException cannotTell) {
            return true;
        }
    }

    static String format(InetSocketAddress address) {
        return NetUtil.toSocketAddressString(NetUtil.toAddressString(address.getAddress()), address.getPort());
    }
}
