package org.minshare.model;

import org.minshare.input.Wording;

/**
 * A place in an instance, at which input can be refused.
 *
 * @param label how a message names it, such as {@code constraints[2]}
 * @param pointer the JSON Pointer to it
 */
record Place(String label, String pointer) {
    static Place of(String field) {
        return new Place(field, Wording.pointer(field));
    }

    Place at(int position) {
        return new Place(label + "[" + position + "]", pointer + Wording.pointer(position));
    }

    /** Narrows only the pointer, since the message itself quotes the name at fault. */
    Place within(Object... steps) {
        return new Place(label, pointer + Wording.pointer(steps));
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be the core's only dependency.
    InvalidInputException refusal(String format, Object... arguments) {
        return new InvalidInputException(label + ": " + format.formatted(arguments), pointer);
    }
}
