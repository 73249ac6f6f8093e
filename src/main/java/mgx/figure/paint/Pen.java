package mgx.figure.paint;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Stroke;

/** A colour with a size, relative to the style's type or lines. */
public record Pen(Color colour, double size, boolean strong, Dash dash) {
    /** The patterns that tell curves apart without colour. */
    public enum Dash {
        SOLID,
        DASHED,
        DOTTED,
        DASH_DOT
    }

    public static Pen of(Color colour) {
        return new Pen(colour, 1, false, Dash.SOLID);
    }

    public Pen sized(double other) {
        return new Pen(colour, other, strong, dash);
    }

    public Pen bold() {
        return new Pen(colour, size, true, dash);
    }

    public Pen dashed(Dash other) {
        return new Pen(colour, size, strong, other);
    }

    /** The length of a dashed line that ends with its third dash. */
    double threeDashes(Style style) {
        return 15.5 * Math.max(1.5, 2 * size * style.lines());
    }

    Stroke stroke(Style style) {
        float width = (float) (2 * size * style.lines());
        float unit = Math.max(1.5f, width);
        float[] pattern = switch (dash) {
            case SOLID -> null;
            case DASHED -> new float[] {3.5f * unit, 2.5f * unit};
            case DOTTED -> new float[] {unit, 1.6f * unit};
            case DASH_DOT -> new float[] {4 * unit, 1.8f * unit, unit, 1.8f * unit};
        };
        return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, pattern, 0);
    }
}
