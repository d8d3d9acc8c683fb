package org.minshare.service.api;

import org.minshare.service.Secrets;

/**
 * The invitations that one request may hand out. They follow from a random seed that the gateway picks and nobody
 * stores, so a request that is repeated on another replica makes the same ones.
 *
 * @param linkPrefix a link without its token
 */
public record Invitations(String seed, String linkPrefix) {
    /** 128 bits in hexadecimal, which keeps a link's QR code coarse enough to scan from a screen. */
    private static final int TOKEN_LENGTH = 32;

    public String token(int seat) {
        return Secrets.hash(seed + " " + seat).substring(0, TOKEN_LENGTH);
    }

    public String link(int seat) {
        return linkPrefix + token(seat);
    }

    @Override
    public String toString() {
        return "Invitations";
    }
}
