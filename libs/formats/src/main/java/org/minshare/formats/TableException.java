package org.minshare.formats;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minshare.model.InvalidInputException;

/** A refusal of a table, with what a page needs to mark the cell or to ask the question. */
public final class TableException extends InvalidInputException {
    private static final long serialVersionUID = 1L;

    /** A cell, counted from 1 as in the user's spreadsheet. */
    public record Place(int row, int column) {}

    /**
     * One way to settle the matter.
     *
     * @param option a query parameter
     * @param value what to give for it
     * @param text what the user says by that, such as "It is a debt"
     */
    public record Answer(String option, String value, String text) {}

    /**
     * What the user is asked.
     *
     * @param option the query parameter that most likely settles it
     * @param choices its likely values
     * @param answers every way to settle it, by that option or another
     */
    public record Question(String option, List<String> choices, List<Answer> answers) {
        public Question(String option, List<String> choices) {
            this(option, choices, List.of());
        }
    }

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
