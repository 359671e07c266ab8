package org.ordo.cli.console;

import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpHeaders;
import io.netty.handler.codec.http.HttpResponseStatus;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.List;
import java.util.regex.Pattern;

/** Decides who may read and act. There are no cookies, so a browser lends another site no authority. */
final class Access {
    /** What a route asks of its callers. */
    enum Level {
        /** It tells nothing of any federation. */
        OPEN,
        READ,
        ACT
    }

    private static final Pattern LOOPBACK_HOST =
            Pattern.compile("(localhost|127(\\.[0-9]{1,3}){3}|\\[::1])(:[0-9]{1,5})?", Pattern.CASE_INSENSITIVE);
    private static final List<String> PROXY_HEADERS = List.of("forwarded", "x-forwarded-for", "x-real-ip");
    private static final String BEARER = "Bearer ";

    private final String token;
    private final boolean loopback;
    private final boolean openToRead;

    /**
     * Sets the terms.
     *
     * @param loopback whether only this machine can reach the console
     * @param guarded whether the executive asks its federates who they are, and so must not tell just anybody
     */
    Access(String token, boolean loopback, boolean guarded) {
        this.token = token;
        this.loopback = loopback;
        openToRead = loopback && !guarded;
    }

    String token() {
        return token;
    }

    void check(Level level, HttpHeaders headers) throws HttpFailure {
        String host = headers.get(HttpHeaderNames.HOST, "");
        // A site that points its own name at this machine would count as the console's origin.
        if (loopback && !LOOPBACK_HOST.matcher(host).matches()) {
            throw new HttpFailure(
                    HttpResponseStatus.FORBIDDEN, "This console listens on loopback. Call it localhost or 127.0.0.1.");
        }
        if (level == Level.OPEN) {
            return;
        }
        if (isFromAnotherSite(headers, host)) {
            throw new HttpFailure(HttpResponseStatus.FORBIDDEN, "Other web sites may not use this console.");
        }
        if (level == Level.ACT || !openToRead || PROXY_HEADERS.stream().anyMatch(headers::contains)) {
            requireToken(headers.get(HttpHeaderNames.AUTHORIZATION, ""));
        }
    }

    /** The browser's own verdict comes first, since a proxy may have changed the host. */
    private static boolean isFromAnotherSite(HttpHeaders headers, String host) {
        String site = headers.get("sec-fetch-site");
        if (site != null && !site.equals("none")) {
            return !site.equals("same-origin");
        }
        String origin = headers.get(HttpHeaderNames.ORIGIN);
        return origin != null
                && !origin.equalsIgnoreCase("http://" + host)
                && !origin.equalsIgnoreCase("https://" + host);
    }

    private void requireToken(String authorization) throws HttpFailure {
        if (!authorization.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            throw new HttpFailure(
                    HttpResponseStatus.UNAUTHORIZED,
                    "This needs the console's token, as \"Authorization: Bearer TOKEN\".");
        }
        byte[] given = authorization.substring(BEARER.length()).strip().getBytes(StandardCharsets.UTF_8);
        if (!MessageDigest.isEqual(given, token.getBytes(StandardCharsets.UTF_8))) {
            throw new HttpFailure(HttpResponseStatus.UNAUTHORIZED, "That is not this console's token.");
        }
    }
}
