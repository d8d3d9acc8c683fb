package org.minshare.formats;

import org.minshare.model.InvalidInputException;

/** A refusal of one cell of a table. Rows and columns count from 1, as in the user's spreadsheet. */
public final class CellException extends InvalidInputException {
    private static final long serialVersionUID = 1L;

    private final int row;
    private final int column;

    public CellException(int row, int column, String message) {
        super(message);
        this.row = row;
        this.column = column;
    }

    public int row() {
        return row;
    }

    public int column() {
        return column;
    }
}
