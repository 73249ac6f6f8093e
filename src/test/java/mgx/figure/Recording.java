package mgx.figure;

import static java.util.stream.Collectors.joining;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Sheet;
import mgx.figure.paint.Style;

/** All that a figure paints on a sheet, with the colour of the ground under each thing as it was painted. */
public final class Recording {
    /** A line of text, or a whole formula. Its box is that of the ink. */
    public record Words(String text, Rectangle2D box, double size, boolean clipped, double contrast) {}

    /** A dot, a ring or another small mark. One that is all paper only clears the ground for others. */
    public record Marker(Rectangle2D box, double contrast, boolean allPaper) {}

    /** A curve or another stroke, by the box around it. */
    public record Line(Rectangle2D box, Color colour) {}

    /** An image, such as a heat map. */
    public record Raster(Rectangle2D box, BufferedImage pixels) {}

    public final List<Words> words = new ArrayList<>();
    public final List<Marker> markers = new ArrayList<>();
    public final List<Line> strokes = new ArrayList<>();
    public final List<Raster> rasters = new ArrayList<>();
    public final BufferedImage image;
    public final Style style;
    public final Sheet sheet;

    public Recording(Figure figure, Style style, double width, double height) {
        this.style = style;
        image = new BufferedImage((int) Math.round(width), (int) Math.round(height), BufferedImage.TYPE_INT_RGB);
        sheet = new Sheet(new Recorder(this), style, 1, 1, Optional.empty()).show(figure, width, height);
    }

    /** All its text, line after line. */
    public String text() {
        return words.stream().map(Words::text).collect(joining(" ")).replace('\u00A0', ' ');
    }

    /** The contrast of a colour with the ground along the edge of a box, where a third may be covered by a curve. */
    double contrast(Color colour, Rectangle2D box) {
        double[] ratios = IntStream.range(0, 15)
                .filter(k -> k < 6 || k > 8)
                .mapToObj(k -> new Point2D.Double(
                        box.getX() + box.getWidth() * (k % 5) / 4,
                        box.getY() + box.getHeight() * Math.floorDiv(k, 5) / 2))
                .filter(point ->
                        point.x >= 0 && point.y >= 0 && point.x < image.getWidth() && point.y < image.getHeight())
                .mapToDouble(point -> contrast(colour, new Color(image.getRGB((int) point.x, (int) point.y))))
                .sorted()
                .toArray();
        return ratios.length == 0 ? Double.POSITIVE_INFINITY : ratios[2 * ratios.length / 3];
    }

    /** The ratio of WCAG 2, from 1 to 21. */
    public static double contrast(Color a, Color b) {
        double first = luminance(a) + 0.05;
        double second = luminance(b) + 0.05;
        return Math.max(first / second, second / first);
    }

    private static double luminance(Color colour) {
        DoubleUnaryOperator linear =
                value -> value <= 10 ? value / 255 / 12.92 : Math.pow((value / 255 + 0.055) / 1.055, 2.4);
        return 0.2126 * linear.applyAsDouble(colour.getRed())
                + 0.7152 * linear.applyAsDouble(colour.getGreen())
                + 0.0722 * linear.applyAsDouble(colour.getBlue());
    }
}
