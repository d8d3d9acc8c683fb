package org.minshare.core.search;

/**
 * One step down the tree, packed in a long: a claim about the graph or its opposite, and whether the other of the two
 * is still to be explored.
 */
public final class Decision {
    public enum Claim {
        /** The agent given by the number holds part of the object. */
        HOLDS,
        /** The object has at most that number of holders. */
        HOLDERS_AT_MOST,
        /** That agent is a top bidder for the object. */
        TOP_BIDDER,
        /** The object links nobody, and counts in no group's amount. This has no opposite. */
        SET_ASIDE,
        /** That agent is in the group being formed; if none is, in some group of the size given as the object. */
        JOINS,
        /** Everyone who is in no group yet is a group alone. This has no opposite. */
        ALL_APART,
        /** The group given as the object takes at most the amount that the number stands for. */
        AMOUNT_AT_MOST,
        /** The group given as the object holds at most that number of items. */
        ITEMS_AT_MOST,
        /** The object is held within that agent's group. */
        GOES_TO_GROUP,
        /** The object is held within a group that has a member who values it as that agent does. */
        GOES_TO_LIKE_GROUP
    }

    /** Stands for no decision, when nothing is left to decide. */
    public static final long NONE = 0;

    private static final Claim[] CLAIMS = Claim.values();
    private static final long OPEN = 1;
    private static final long DENIED = 2;
    private static final int CLAIM_SHIFT = 2;

    /** The claim has as many bits as there are claims to tell apart, so a new one can't run into the object. */
    private static final int OBJECT_SHIFT =
            CLAIM_SHIFT + Integer.SIZE - Integer.numberOfLeadingZeros(CLAIMS.length - 1);

    private static final int OBJECT_BITS = 17;
    private static final int NUMBER_SHIFT = OBJECT_SHIFT + OBJECT_BITS;

    private Decision() {}

    /** Returns the claim with its opposite still open. */
    @SuppressWarnings("EnumOrdinal") // Engine.VERSION covers the order of the claims.
    public static long of(Claim claim, int object, long number) {
        if (object >>> OBJECT_BITS != 0 || number >>> (Long.SIZE - NUMBER_SHIFT) != 0) {
            throw new IllegalArgumentException("a decision has no room for object " + object + " and number " + number);
        }
        return OPEN | (long) claim.ordinal() << CLAIM_SHIFT | (long) object << OBJECT_SHIFT | number << NUMBER_SHIFT;
    }

    public static Claim claim(long decision) {
        return CLAIMS[bits(decision, CLAIM_SHIFT, OBJECT_SHIFT)];
    }

    public static int object(long decision) {
        return bits(decision, OBJECT_SHIFT, NUMBER_SHIFT);
    }

    public static long number(long decision) {
        return decision >>> NUMBER_SHIFT;
    }

    /** Returns whether it narrows the holders of its object directly. */
    public static boolean isAboutHolders(long decision) {
        return switch (claim(decision)) {
            case HOLDS, HOLDERS_AT_MOST, GOES_TO_GROUP, GOES_TO_LIKE_GROUP -> true;
            case TOP_BIDDER, SET_ASIDE, JOINS, ALL_APART, AMOUNT_AT_MOST, ITEMS_AT_MOST -> false;
        };
    }

    public static boolean isDenied(long decision) {
        return (decision & DENIED) != 0;
    }

    public static boolean isOpen(long decision) {
        return (decision & OPEN) != 0;
    }

    public static long closed(long decision) {
        return decision & ~OPEN;
    }

    public static long opposite(long decision) {
        return decision ^ DENIED;
    }

    private static int bits(long decision, int from, int to) {
        return (int) (decision >>> from) & ((1 << (to - from)) - 1);
    }
}
