package mgx.figure;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.text.AttributedCharacterIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.batik.ext.awt.g2d.AbstractGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;

/** A surface that paints real pixels and notes each call, so that JFreeChart's and JLaTeXMath's text is seen too. */
final class Recorder extends AbstractGraphics2D {
    private static final FontRenderContext METRICS = new FontRenderContext(null, true, true);
    private static final double LARGEST_MARK = 40;

    private final Recording recording;
    /** A formula is painted letter by letter on a surface of its own, and noted whole when that is disposed of. */
    private final List<Recording.Words> letters = new ArrayList<>();

    Recorder(Recording recording) {
        super(false);
        this.recording = recording;
        gc = new GraphicContext();
    }

    private Recorder(Recorder parent) {
        super(parent);
        recording = parent.recording;
    }

    private void onPixels(Consumer<Graphics2D> painting) {
        Graphics2D g = recording.image.createGraphics();
        g.setRenderingHints(getRenderingHints());
        g.setTransform(getTransform());
        g.setClip(getClip());
        g.setPaint(getPaint());
        g.setStroke(getStroke());
        g.setFont(getFont());
        g.setComposite(getComposite());
        painting.accept(g);
        g.dispose();
    }

    private Rectangle2D onSheet(Shape shape) {
        return getTransform().createTransformedShape(shape).getBounds2D();
    }

    private Rectangle2D visible() {
        Rectangle2D all =
                new Rectangle2D.Double(-0.5, -0.5, recording.image.getWidth() + 1, recording.image.getHeight() + 1);
        return getClip() == null ? all : all.createIntersection(onSheet(getClip()));
    }

    @Override
    public void drawString(String text, float x, float y) {
        Rectangle2D box = onSheet(getFont().createGlyphVector(METRICS, text).getOutline(x, y));
        if (!box.isEmpty()) {
            double size =
                    getFont().getSize2D() * Math.sqrt(Math.abs(getTransform().getDeterminant()));
            (getFont().getFontName().contains("jlm") ? letters : recording.words)
                    .add(new Recording.Words(
                            text, box, size, !visible().contains(box), recording.contrast(getColor(), box)));
        }
        onPixels(g -> g.drawString(text, x, y));
    }

    @Override
    public void dispose() {
        letters.stream()
                .reduce((a, b) -> new Recording.Words(
                        a.text() + b.text(),
                        a.box().createUnion(b.box()),
                        Math.max(a.size(), b.size()),
                        a.clipped() || b.clipped(),
                        Math.min(a.contrast(), b.contrast())))
                .ifPresent(recording.words::add);
        letters.clear();
    }

    @Override
    public void fill(Shape shape) {
        note(shape);
        onPixels(g -> g.fill(shape));
    }

    @Override
    public void draw(Shape shape) {
        note(shape);
        recording.strokes.add(new Recording.Line(onSheet(shape), getColor()));
        onPixels(g -> g.draw(shape));
    }

    /** A mark that is painted in layers, such as a dot with a rim, stands out as well as its best layer does. */
    private void note(Shape shape) {
        Rectangle2D box = onSheet(shape);
        boolean mark = (shape instanceof Ellipse2D || shape instanceof Path2D.Double)
                && Math.max(box.getWidth(), box.getHeight()) < LARGEST_MARK
                && Math.min(box.getWidth(), box.getHeight()) > 2
                && visible().contains(box.getCenterX(), box.getCenterY());
        if (!mark) {
            return;
        }
        double contrast = recording.contrast(
                getColor(),
                new Rectangle2D.Double(box.getX() - 2, box.getY() - 2, box.getWidth() + 4, box.getHeight() + 4));
        boolean allPaper = getColor().equals(recording.style.theme().paper());
        int last = recording.markers.size() - 1;
        if (last >= 0
                && Point2D.distance(
                                recording.markers.get(last).box().getCenterX(),
                                recording.markers.get(last).box().getCenterY(),
                                box.getCenterX(),
                                box.getCenterY())
                        < 0.01) {
            Recording.Marker below = recording.markers.remove(last);
            contrast = Math.max(contrast, below.contrast());
            allPaper &= below.allPaper();
        }
        recording.markers.add(new Recording.Marker(box, contrast, allPaper));
    }

    @Override
    public boolean drawImage(Image image, AffineTransform place, ImageObserver observer) {
        BufferedImage pixels = (BufferedImage) image;
        recording.rasters.add(new Recording.Raster(
                onSheet(place.createTransformedShape(
                        new Rectangle2D.Double(0, 0, pixels.getWidth(), pixels.getHeight()))),
                pixels));
        onPixels(g -> g.drawImage(image, place, null));
        return true;
    }

    @Override
    public Graphics create() {
        return new Recorder(this);
    }

    @Override
    public FontMetrics getFontMetrics(Font font) {
        Graphics2D g = recording.image.createGraphics();
        g.setRenderingHints(getRenderingHints());
        return g.getFontMetrics(font);
    }

    @Override
    public GraphicsConfiguration getDeviceConfiguration() {
        return recording.image.createGraphics().getDeviceConfiguration();
    }

    /** A way of painting that is not noted must fail, or its faults would go unseen. */
    private static UnsupportedOperationException unrecorded() {
        return new UnsupportedOperationException("The recorder does not know this way of painting");
    }

    @Override
    public boolean drawImage(Image image, int x, int y, ImageObserver observer) {
        throw unrecorded();
    }

    @Override
    public boolean drawImage(Image image, int x, int y, int width, int height, ImageObserver observer) {
        throw unrecorded();
    }

    @Override
    public void drawRenderedImage(RenderedImage image, AffineTransform place) {
        throw unrecorded();
    }

    @Override
    public void drawRenderableImage(RenderableImage image, AffineTransform place) {
        throw unrecorded();
    }

    @Override
    public void drawString(AttributedCharacterIterator text, float x, float y) {
        throw unrecorded();
    }

    @Override
    public void setXORMode(Color colour) {
        throw unrecorded();
    }

    @Override
    public void copyArea(int x, int y, int width, int height, int dx, int dy) {
        throw unrecorded();
    }
}
