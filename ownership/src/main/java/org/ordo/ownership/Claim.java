package org.ordo.ownership;

import org.jspecify.annotations.Nullable;

/**
 * A federate's pending wish to own an attribute.
 *
 * @param ifAvailable whether it lapses when the owner stops divesting (7.9), or stands until answered (7.8)
 * @param bid set when the claim is to wait for arbitration
 */
public record Claim(
        int federate,
        boolean ifAvailable,
        Tag tag,
        @Nullable Bid bid) {
    public Claim(int federate, boolean ifAvailable, Tag tag) {
        this(federate, ifAvailable, tag, null);
    }
}
