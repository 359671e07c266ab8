package org.ordo.ownership;

/**
 * A federate's pending wish to own an attribute.
 *
 * @param ifAvailable whether it lapses when the owner stops divesting (7.9), or stands until answered (7.8)
 */
public record Claim(int federate, boolean ifAvailable, Tag tag) {}
