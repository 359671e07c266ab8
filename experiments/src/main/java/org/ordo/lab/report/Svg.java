package org.ordo.lab.report;

/** Builds a drawing. All text is escaped. */
public final class Svg {
    private final StringBuilder out = new StringBuilder();

    public Svg(int width, int height, String title) {
        out.append(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" font-family=\"sans-serif\" font-size=\"12\"");
        attributes("width", width, "height", height, "viewBox", "0 0 " + width + " " + height);
        out.append("><title>").append(Text.html(title)).append("</title>\n");
    }

    /** Draws a line; {@code dashes} is a dash array or {@code none}. */
    public void line(double x1, double y1, double x2, double y2, String colour, double width, String dashes) {
        out.append("<line");
        attributes("x1", x1, "y1", y1, "x2", x2, "y2", y2, "stroke", colour, "stroke-width", width);
        if (!dashes.equals("none")) {
            attributes("stroke-dasharray", dashes);
        }
        out.append("/>\n");
    }

    /** Draws a dot that shows its note under the pointer. */
    public void dot(double x, double y, String colour, String note) {
        out.append("<circle");
        attributes("cx", x, "cy", y, "r", 3, "fill", colour);
        out.append("><title>").append(Text.html(note)).append("</title></circle>\n");
    }

    /** Writes text; the anchor is {@code start}, {@code middle} or {@code end}. */
    public void text(double x, double y, String anchor, String text) {
        label(text, "x", x, "y", y, "text-anchor", anchor);
    }

    /** Writes text upwards, centred on a point. */
    public void upright(double x, double y, String text) {
        label(text, "x", -y, "y", x, "text-anchor", "middle", "transform", "rotate(-90)");
    }

    public String finish() {
        return out + "</svg>\n";
    }

    private void label(String text, Object... namesAndValues) {
        out.append("<text");
        attributes(namesAndValues);
        out.append('>').append(Text.html(text)).append("</text>\n");
    }

    private void attributes(Object... namesAndValues) {
        for (int i = 0; i < namesAndValues.length; i += 2) {
            Object value = namesAndValues[i + 1];
            String text = value instanceof Double number ? Text.fixed(number, 1) : Text.html(value.toString());
            out.append(' ').append(namesAndValues[i]).append("=\"").append(text).append('"');
        }
    }
}
