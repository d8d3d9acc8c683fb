package org.minshare.results.polls;

import com.fasterxml.jackson.core.JsonPointer;
import org.minshare.input.Wording;
import org.minshare.model.InvalidInputException;

/** A place in a request's body, as a refusal names it to a person and to a program. */
record Place(String words, JsonPointer pointer) {
    static Place of(String field) {
        return new Place(field, JsonPointer.empty().appendProperty(field));
    }

    Place field(String field) {
        return new Place(words + "." + field, pointer.appendProperty(field));
    }

    /** Returns the place of a member whose name the user chose. */
    Place key(String name) {
        return new Place(words + "[" + Wording.quote(name) + "]", pointer.appendProperty(name));
    }

    Place index(int index) {
        return new Place(words + "[" + index + "]", pointer.appendIndex(index));
    }

    InvalidInputException refusal(String cause) {
        return new InvalidInputException(words + ": " + cause, pointer.toString());
    }
}
