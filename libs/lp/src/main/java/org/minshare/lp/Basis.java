package org.minshare.lp;

import java.util.BitSet;

/** A guess at the last basis: the variables that may be above 0, and the rows that have no slack. */
record Basis(BitSet variables, BitSet tightRows) {
    static Basis origin() {
        return new Basis(new BitSet(), new BitSet());
    }
}
