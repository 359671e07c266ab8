package org.ordo.cli;

import java.net.InetAddress;
import java.net.UnknownHostException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Reads the options that say where to listen. */
final class Addresses {
    private static final int MAX_PORT = 65_535;

    private Addresses() {}

    static int port(CommandLine command, String option, String value) {
        if (!value.matches("[0-9]{1,5}") || Integer.parseInt(value) > MAX_PORT) {
            throw new ParameterException(
                    command, option + " must be a whole number from 0 to " + MAX_PORT + ", not '" + value + "'.");
        }
        return Integer.parseInt(value);
    }

    static InetAddress host(CommandLine command, String option, String value) {
        String problem = option + " must be an IP address or a known host name, without a port, not '" + value + "'.";
        // The JDK would read "8989" as the address 0.0.35.29, and "" as loopback.
        if (value.matches("\\s*|[0-9]+|[^:]*:[^:]*")) {
            throw new ParameterException(command, problem);
        }
        try {
            return InetAddress.getByName(value);
        } catch (UnknownHostException e) {
            throw new ParameterException(command, problem);
        }
    }
}
