package org.minshare.service.kafka;

import java.util.UUID;

/** The database that this process works for. Only the results service has one. */
public interface Installation {
    /** Returns an id that a restored backup shares with its original. Throws if the database is down. */
    UUID id();
}
