package org.ordo.lrc.settings;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The two parts of {@code host[:port]}, unchecked. Nothing here asks a name server. */
record Address(String host, @Nullable String port) {
    private static final int MAX_HOST_LENGTH = 254;
    private static final Pattern URL = Pattern.compile("(?i)(?:rti|tcp)://(.*?)/?");
    private static final Pattern HOST_AND_PORT = Pattern.compile("(\\[.*]|[^:]*):([^:]*)");
    // Container and Windows host names may have underscores.
    private static final Pattern NAME = Pattern.compile("\\w[\\w-]*(\\.\\w[\\w-]*)*\\.?");
    private static final Pattern IPV4 = Pattern.compile("[0-9]{1,3}(\\.[0-9]{1,3}){3}");
    private static final Pattern IPV6 = Pattern.compile("([0-9a-fA-F]*:[0-9a-fA-F:.]+)(%[\\w.-]+)?");

    static Address split(String text) {
        Matcher url = URL.matcher(text);
        String address = url.matches() ? url.group(1) : text;
        Matcher parts = HOST_AND_PORT.matcher(address);
        return parts.matches()
                ? new Address(Text.trim(parts.group(1)), Text.trim(parts.group(2)))
                : new Address(address, null);
    }

    /** Returns the host that the text names, without the brackets of an IPv6 literal, if it is well formed. */
    static Optional<String> host(String text) {
        if (text.length() > MAX_HOST_LENGTH) {
            return Optional.empty();
        }
        if (text.startsWith("[") && text.endsWith("]")) {
            return Optional.of(text.substring(1, text.length() - 1)).filter(Address::isIpv6);
        }
        boolean wellFormed =
                text.matches("[0-9.]+") ? isIpv4(text) : NAME.matcher(text).matches() || isIpv6(text);
        return wellFormed ? Optional.of(text) : Optional.empty();
    }

    private static boolean isIpv4(String text) {
        return IPV4.matcher(text).matches()
                && Arrays.stream(text.split("\\.")).allMatch(octet -> Integer.parseInt(octet) <= 255);
    }

    private static boolean isIpv6(String text) {
        Matcher literal = IPV6.matcher(text);
        try {
            // The brackets make the JDK parse, and never look up.
            return literal.matches() && InetAddress.getAllByName("[" + literal.group(1) + "]").length > 0;
        } catch (UnknownHostException malformed) {
            return false;
        }
    }
}
