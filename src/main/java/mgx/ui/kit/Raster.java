package mgx.ui.kit;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.IntBuffer;
import java.util.function.Consumer;
import javafx.geometry.Rectangle2D;
import javafx.scene.image.Image;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;

/** Pixels that Java2D paints and JavaFX shows, with no copy between them. */
public final class Raster {
    private final BufferedImage pixels;
    private final PixelBuffer<IntBuffer> buffer;
    private final Image image;

    public Raster(int width, int height) {
        pixels = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
        buffer = new PixelBuffer<>(
                width,
                height,
                IntBuffer.wrap(((DataBufferInt) pixels.getRaster().getDataBuffer()).getData()),
                PixelFormat.getIntArgbPreInstance());
        image = new WritableImage(buffer);
    }

    public boolean hasSize(int width, int height) {
        return pixels.getWidth() == width && pixels.getHeight() == height;
    }

    public int[] pixels() {
        return ((DataBufferInt) pixels.getRaster().getDataBuffer()).getData();
    }

    public Image image() {
        return image;
    }

    /** Paints with so many pixels to a unit. */
    public void paint(double density, Consumer<Graphics2D> painting) {
        Graphics2D g = pixels.createGraphics();
        g.scale(density, density);
        try {
            painting.accept(g);
        } finally {
            g.dispose();
        }
        buffer.updateBuffer(whole -> new Rectangle2D(0, 0, pixels.getWidth(), pixels.getHeight()));
    }
}
