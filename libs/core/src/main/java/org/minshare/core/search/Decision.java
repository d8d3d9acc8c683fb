package org.minshare.core.search;

/**
 * One step down the tree, packed in a long: a claim about the graph or its opposite, and whether the other of the two
 * is still to be explored.
 */
final class Decision {
    enum Claim {
        /** The agent given by the number holds part of the object. */
        HOLDS,
        /** The object has at most that number of holders. */
        HOLDERS_AT_MOST,
        /** That agent takes from the pool. */
        TAKES,
        /** That agent is in the group being formed; if none is, in some group of the size given as the object. */
        JOINS,
        /** The group given as the object takes at most that amount. */
        AMOUNT_AT_MOST,
        /** The takers who are in no group yet are all connected. */
        REST_IS_ONE_GROUP,
        /** The next object of the pool that has no group yet goes to that one. */
        PLACED
    }

    private static final Claim[] CLAIMS = Claim.values();
    private static final long OPEN = 1;
    private static final long DENIED = 2;

    private Decision() {}

    /** Returns the claim with its opposite still open. */
    @SuppressWarnings("EnumOrdinal") // Engine.VERSION covers the order of the claims.
    static long of(Claim claim, int object, long number) {
        return OPEN | (long) claim.ordinal() << 2 | (long) object << 5 | number << 22;
    }

    static Claim claim(long decision) {
        return CLAIMS[(int) (decision >>> 2) & 7];
    }

    static int object(long decision) {
        return (int) (decision >>> 5) & 0x1ffff;
    }

    static long number(long decision) {
        return decision >>> 22;
    }

    static boolean isDenied(long decision) {
        return (decision & DENIED) != 0;
    }

    static boolean isOpen(long decision) {
        return (decision & OPEN) != 0;
    }

    static long closed(long decision) {
        return decision & ~OPEN;
    }

    static long opposite(long decision) {
        return decision ^ DENIED;
    }
}
