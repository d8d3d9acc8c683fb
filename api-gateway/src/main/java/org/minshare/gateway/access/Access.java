package org.minshare.gateway.access;

/** What a caller must show to reach a route. Only the page and /q need nothing, and they hold no valuations. */
public enum Access {
    /** One of the gateway's API keys, if it has any. */
    API_KEY,
    /** One person's invitation token, or the secret with which they claimed it. */
    BALLOT_SECRET,
    /** The token of a job's read-only link. */
    LINK_TOKEN
}
