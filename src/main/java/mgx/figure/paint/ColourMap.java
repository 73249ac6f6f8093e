package mgx.figure.paint;

import java.awt.Color;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** Colours for the values from {@code min} to {@code max}. */
public record ColourMap(double min, double max, int[] colours) {
    private static final int SHADES = 255;

    public static ColourMap of(double min, double max, int... stops) {
        return new ColourMap(
                min,
                max,
                IntStream.range(0, SHADES)
                        .map(shade -> {
                            double place = shade * (stops.length - 1.0) / (SHADES - 1);
                            int left = Math.min(stops.length - 2, (int) place);
                            return mix(new Color(stops[left]), new Color(stops[left + 1]), place - left)
                                    .getRGB();
                        })
                        .toArray());
    }

    public static Color mix(Color from, Color to, double share) {
        IntBinaryOperator between = (a, b) -> (int) Math.round(a + Math.max(0, Math.min(1, share)) * (b - a));
        return new Color(
                between.applyAsInt(from.getRed(), to.getRed()),
                between.applyAsInt(from.getGreen(), to.getGreen()),
                between.applyAsInt(from.getBlue(), to.getBlue()));
    }

    public int rgb(double value) {
        return colours[Math.max(0, Math.min(SHADES - 1, (int) ((value - min) / (max - min) * SHADES)))];
    }

    public Color colour(double value) {
        return new Color(rgb(value));
    }

    /** Black or white, whichever can be read on a value's colour. */
    public Color inkOn(double value) {
        Color c = colour(value);
        double luminance = 0.2126 * Math.pow(c.getRed() / 255.0, 2.2)
                + 0.7152 * Math.pow(c.getGreen() / 255.0, 2.2)
                + 0.0722 * Math.pow(c.getBlue() / 255.0, 2.2);
        return luminance > 0.18 ? Color.BLACK : Color.WHITE;
    }
}
