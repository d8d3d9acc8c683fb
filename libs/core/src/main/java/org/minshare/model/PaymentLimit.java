package org.minshare.model;

import org.jspecify.annotations.Nullable;

/**
 * The most that an agent can pay the others out of their own pocket.
 *
 * @param amount 0 or more; null for no limit
 */
public record PaymentLimit(@Nullable Rational amount) {
    public static final PaymentLimit UNLIMITED = new PaymentLimit(null);

    public static PaymentLimit of(Rational amount) {
        return new PaymentLimit(amount);
    }
}
