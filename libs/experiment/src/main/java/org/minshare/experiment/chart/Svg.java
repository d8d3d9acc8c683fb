package org.minshare.experiment.chart;

import java.util.Locale;

/** A drawing on white with a title. It takes the charts' own words and numbers, never a user's text. */
final class Svg {
    static final String INK = "#1f2933";
    static final String MUTED = "#52606d";
    static final String GRID = "#d9dee3";

    /** Which end of a text its position marks. */
    enum Anchor {
        START,
        MIDDLE,
        END
    }

    private final StringBuilder markup = new StringBuilder();

    Svg(int width, int height, String title, String subtitle) {
        add(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%1$d' height='%2$d' viewBox='0 0 %1$d %2$d'"
                        + " font-family='Helvetica, Arial, sans-serif' role='img'>",
                width, height);
        add("<title>%s</title>", title);
        box(0, 0, width, height, "#fff");
        text(24, 34, Anchor.START, 18, INK, title);
        text(24, 56, Anchor.START, 12, MUTED, subtitle);
    }

    void box(double x, double y, double width, double height, String fill) {
        add("<rect x='%.1f' y='%.1f' width='%.1f' height='%.1f' fill='%s' stroke='#fff'/>", x, y, width, height, fill);
    }

    void line(double fromX, double fromY, double toX, double toY, String stroke, double width) {
        add(
                "<line x1='%.1f' y1='%.1f' x2='%.1f' y2='%.1f' stroke='%s' stroke-width='%.1f'/>",
                fromX, fromY, toX, toY, stroke, width);
    }

    /** Draws a regular polygon, so that series differ by more than colour. */
    void marker(double x, double y, int corners, String fill) {
        StringBuilder points = new StringBuilder();
        for (int corner = 0; corner < corners; corner++) {
            double angle = 2 * Math.PI * corner / corners;
            points.append(String.format(Locale.ROOT, "%.1f,%.1f ", x + 6 * Math.sin(angle), y - 6 * Math.cos(angle)));
        }
        add("<polygon points='%s' fill='%s' stroke='#fff'/>", points.toString().strip(), fill);
    }

    void text(double x, double y, Anchor anchor, int size, String fill, String text) {
        add(
                "<text x='%.1f' y='%.1f' text-anchor='%s' font-size='%d' fill='%s'>%s</text>",
                x, y, anchor.name().toLowerCase(Locale.ROOT), size, fill, text);
    }

    /** Draws a horizontal grid line with its label to the left. */
    void gridLine(double left, double right, double y, String label) {
        line(left, y, right, y, GRID, 1);
        text(left - 8, y + 4, Anchor.END, 12, MUTED, label);
    }

    String finish() {
        return markup + "</svg>\n";
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not worth a dependency.
    private void add(String format, Object... arguments) {
        markup.append(String.format(Locale.ROOT, format, arguments)).append('\n');
    }
}
