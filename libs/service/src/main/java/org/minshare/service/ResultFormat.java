package org.minshare.service;

/** The forms in which a result is served, the preferred one first. */
public enum ResultFormat {
    JSON("application/json"),
    TEXT("text/plain"),
    CSV("text/csv");

    private final String mediaType;

    ResultFormat(String mediaType) {
        this.mediaType = mediaType;
    }

    public String mediaType() {
        return mediaType;
    }

    public String contentType() {
        return this == JSON ? mediaType : mediaType + "; charset=utf-8";
    }
}
