package org.minshare.formats;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minshare.model.InvalidInputException;

/** A refusal of a table, with what a page needs to mark the cell or to ask the question. */
public final class TableException extends InvalidInputException {
    private static final long serialVersionUID = 1L;

    /** A cell, counted from 1 as in the user's spreadsheet. */
    public record Place(int row, int column) {}

    /** The option of {@link ReadOptions} that would settle the matter, and its likely values. */
    public record Question(String option, List<String> choices) {}

    private final transient @Nullable Place place;
    private final transient @Nullable Question question;

    public TableException(String message, @Nullable Place place, @Nullable Question question) {
        super(message);
        this.place = place;
        this.question = question;
    }

    public @Nullable Place place() {
        return place;
    }

    public @Nullable Question question() {
        return question;
    }
}
