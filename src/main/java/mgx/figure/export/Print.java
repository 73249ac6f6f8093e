package mgx.figure.export;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Sheet;
import mgx.figure.paint.Style;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;

/** The size and style in which a figure is written, in points. */
public record Print(int width, int height, Style style) {
    public static final int LARGEST = 4_000;

    public Print {
        if (Math.min(width, height) < 100 || Math.max(width, height) > LARGEST) {
            throw new InputException("A figure's width and height must be from 100 to " + Numbers.count(LARGEST) + ".");
        }
    }

    void paint(Graphics2D g, Figure figure, double density, double phase) {
        Sheet.forFile(g, style, density, phase).show(figure, width, height);
    }

    /** Whether a figure has axes on which a lesson's marks can lie. */
    public boolean takesMarks(Figure figure) {
        Graphics2D g = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
        boolean offered = !Sheet.forFile(g, style, 1, 1)
                .show(figure, width, height)
                .offered()
                .isEmpty();
        g.dispose();
        return offered;
    }

    /** An image with so many pixels to a point. */
    public BufferedImage image(Figure figure, int density, double phase) {
        BufferedImage image = new BufferedImage(density * width, density * height, BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        g.scale(density, density);
        paint(g, figure, density, phase);
        g.dispose();
        return image;
    }
}
