package org.minshare.core.search.groups;

/** The amounts that a group's whole items can make: the base, plus a multiple of the grain. */
record Steps(long base, long grain) {
    /** Its one amount is beyond every bound. */
    static final Steps NONE = new Steps(Long.MAX_VALUE / 4, 0);
}
