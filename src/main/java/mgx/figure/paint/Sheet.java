package mgx.figure.paint;

import java.awt.AlphaComposite;
import java.awt.Color;
import java.awt.Composite;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One painting of a figure: the surface, the style, how far the step has played out, and what can be pointed at. */
public final class Sheet {
    /** Tells what lies at a point. */
    @FunctionalInterface
    public interface Locator {
        Optional<Target> at(double x, double y);
    }

    /** Fills rows of ARGB pixels. Pixel (i, j) has its centre at {@code xs[i]}, {@code ys[j]} on the sheet. */
    @FunctionalInterface
    public interface Pixels {
        void fill(int[] argb, double[] xs, double[] ys);
    }

    public static final double LEFT = 0;
    public static final double CENTRE = 0.5;
    public static final double RIGHT = 1;
    private static final double MOST_SHRINKING = 0.75;
    private static final double INVISIBLE = 0.01;
    private static final FontRenderContext METRICS = new FontRenderContext(null, true, true);

    private final Graphics2D g;
    private final Style style;
    private final double density;
    private final double phase;
    private final Optional<Target> hover;
    private final boolean onScreen;
    private Optional<Backdrop> backdrop = Optional.empty();
    private final Deque<Locator> locators = new ArrayDeque<>();
    private final List<Plot> offered = new ArrayList<>();
    private final Set<Class<?>> watched = new HashSet<>();

    /**
     * Prepares a surface of the window.
     *
     * @param density the pixels of a raster to one unit of the sheet
     * @param phase from 0, before the step, to 1, after it
     */
    public Sheet(Graphics2D g, Style style, double density, double phase, Optional<Target> hover) {
        this(g, style, density, phase, hover, true);
    }

    /** A surface that becomes a file, where nothing can be pointed at. */
    public static Sheet forFile(Graphics2D g, Style style, double density, double phase) {
        return new Sheet(g, style, density, phase, Optional.empty(), false);
    }

    private Sheet(Graphics2D g, Style style, double density, double phase, Optional<Target> hover, boolean onScreen) {
        this.onScreen = onScreen;
        this.g = g;
        this.style = style;
        this.density = density;
        this.phase = phase * phase * (3 - 2 * phase);
        this.hover = hover;
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    public Sheet keeping(Backdrop kept) {
        backdrop = Optional.of(kept);
        return this;
    }

    /** Paints what does not move with the phase, or puts back its pixels. A figure may do this once, before all else. */
    public <T> T still(Supplier<T> painting) {
        return backdrop.map(kept -> kept.paint(painting, locators)).orElseGet(painting);
    }

    /** Paints a figure on clean paper. */
    public Sheet show(Figure figure, double width, double height) {
        Box all = new Box(0, 0, width, height);
        roughly(() -> fill(theme().paper(), all.inset(-1).shape()));
        figure.paint(this, all.inset(0.6 * em(), 0.3 * em(), 0.6 * em(), 0.4 * em()));
        return this;
    }

    Graphics2D graphics() {
        return g;
    }

    public Style style() {
        return style;
    }

    public Theme theme() {
        return style.theme();
    }

    public double em() {
        return style.em();
    }

    public double phase() {
        return phase;
    }

    public Pen ink() {
        return Pen.of(theme().ink());
    }

    public Pen muted() {
        return Pen.of(theme().muted());
    }

    /** A value on its way through the step. */
    public double between(double before, double after) {
        return phase == 1 ? after : before + phase * (after - before);
    }

    public boolean isOnScreen() {
        return onScreen;
    }

    public <T extends Target> Optional<T> hovered(Class<T> kind) {
        watched.add(kind);
        return hover.filter(kind::isInstance).map(kind::cast);
    }

    /** Whether the figure would look different with the pointer on a target. */
    public boolean reactsTo(Target target) {
        return watched.contains(target.getClass());
    }

    /** Names axes on which a lesson's marks may be placed. It must be called outside of {@link #still}. */
    public void offer(Plot plot) {
        offered.add(plot);
    }

    public List<Plot> offered() {
        return List.copyOf(offered);
    }

    /** Later locators lie on top of earlier ones. */
    public void locate(Box box, Locator locator) {
        locators.addFirst((x, y) -> box.contains(x, y) ? locator.at(x, y) : Optional.empty());
    }

    public void locate(Box box, Target target) {
        locate(box, (x, y) -> Optional.of(target));
    }

    public Optional<Target> targetAt(double x, double y) {
        return locators.stream().flatMap(locator -> locator.at(x, y).stream()).findFirst();
    }

    public void fill(Color colour, Shape shape) {
        g.setColor(colour);
        g.fill(shape);
    }

    public void draw(Pen pen, Shape shape) {
        g.setColor(pen.colour());
        g.setStroke(pen.stroke(style));
        g.draw(shape);
    }

    public void line(Pen pen, double x1, double y1, double x2, double y2) {
        draw(pen, new Line2D.Double(x1, y1, x2, y2));
    }

    public void dot(Color colour, double x, double y, double radius) {
        fill(colour, Mark.CIRCLE.at(x, y, radius));
    }

    /** A mark with a rim of paper, which keeps it apart where nodes crowd. */
    public void fillApart(Color colour, Shape mark) {
        draw(Pen.of(theme().paper()).sized(1.2), mark);
        fill(colour, mark);
    }

    /** A ring that draws the eye to a point. Its rim of paper shows it on any ground. */
    public void ring(double x, double y, double radius) {
        draw(Pen.of(theme().paper()).sized(2), Mark.CIRCLE.at(x, y, radius));
        draw(ink(), Mark.CIRCLE.at(x, y, radius));
    }

    public void clipped(Box box, Runnable painting) {
        Shape outer = g.getClip();
        g.clip(box.shape());
        painting.run();
        g.setClip(outer);
    }

    /** Without antialiasing, which is many times faster for thousands of small shapes. */
    public void roughly(Runnable painting) {
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        painting.run();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    }

    public void faded(double opacity, Runnable painting) {
        if (opacity < INVISIBLE) {
            return;
        }
        Composite outer = g.getComposite();
        g.setComposite(AlphaComposite.SrcOver.derive((float) Math.max(0, Math.min(1, opacity))));
        painting.run();
        g.setComposite(outer);
    }

    public void raster(Box box, Pixels pixels) {
        double left = Math.rint(box.x() * density);
        double top = Math.rint(box.y() * density);
        int width = (int) Math.max(1, Math.rint(box.right() * density) - left);
        int height = (int) Math.max(1, Math.rint(box.bottom() * density) - top);
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
        pixels.fill(
                ((DataBufferInt) image.getRaster().getDataBuffer()).getData(),
                IntStream.range(0, width)
                        .mapToDouble(i -> (left + i + 0.5) / density)
                        .toArray(),
                IntStream.range(0, height)
                        .mapToDouble(j -> (top + j + 0.5) / density)
                        .toArray());
        Composite outer = g.getComposite();
        if (!onScreen && outer instanceof AlphaComposite fade && fade.getAlpha() < 1) {
            // Some viewers of SVG ignore the opacity of an image, so it goes into the pixels.
            image = faded(image, fade);
            g.setComposite(AlphaComposite.SrcOver);
        }
        g.drawImage(image, new AffineTransform(1 / density, 0, 0, 1 / density, left / density, top / density), null);
        g.setComposite(outer);
    }

    private static BufferedImage faded(BufferedImage image, AlphaComposite fade) {
        BufferedImage faded = new BufferedImage(image.getWidth(), image.getHeight(), image.getType());
        Graphics2D pen = faded.createGraphics();
        pen.setComposite(fade);
        pen.drawImage(image, 0, 0, null);
        pen.dispose();
        return faded;
    }

    public double width(Pen pen, String text) {
        return font(pen, text).getStringBounds(text, METRICS).getWidth();
    }

    /** Writes a line whose middle is at y, and returns its width. {@code align} is the share of it that lies left of x. */
    public double text(Pen pen, String text, double x, double y, double align) {
        double width = width(pen, text);
        if (!text.isEmpty()) {
            g.setFont(font(pen, text));
            g.setColor(pen.colour());
            g.drawString(text, (float) (x - align * width), (float) (y + 0.36 * style.text(pen.size())));
        }
        return width;
    }

    /** Whether a line fits a width, if need be in smaller type. */
    public boolean fits(Pen pen, String text, double width) {
        return width(pen.sized(MOST_SHRINKING * pen.size()), text) <= width;
    }

    /** The first of some wordings that fits a width, or else the last. */
    public String fitting(Pen pen, double width, String... wordings) {
        return Stream.of(wordings)
                .filter(text -> width(pen, text) <= width)
                .findFirst()
                .orElse(wordings[wordings.length - 1]);
    }

    /** Writes a line into a box: smaller if that makes it fit, and otherwise cut short. */
    public void text(Pen pen, String text, Box box, double align) {
        double fit = Math.min(box.width() / (width(pen, text) + 1) / 1.04, box.height() / (1.1 * pen.size() * em()));
        Pen fitted = pen.sized(pen.size() * Math.max(MOST_SHRINKING, Math.min(1, fit)));
        String shown = text.substring(0, Math.min(200, text.length()));
        while (shown.length() > 2 && width(fitted, shown) > box.width()) {
            shown = shown.substring(0, shown.length() - 2) + "…";
        }
        text(fitted, shown, box.x() + align * box.width(), box.centreY(), align);
    }

    /** Centred text on a patch of paper, for writing over a drawing. */
    public void badge(Pen pen, String text, double x, double y) {
        Box patch = badgeAt(pen, text, x, y);
        fill(theme().paper(), patch.rounded(patch.height() / 2));
        text(pen, text, x, y, CENTRE);
    }

    /** The room that a badge takes. */
    public Box badgeAt(Pen pen, String text, double x, double y) {
        double height = 1.25 * style.text(pen.size());
        return new Box(x, y, 0, 0).centred(Math.max(height, width(pen, text) + 0.4 * em()), height);
    }

    /** The lines of some sentences. A file leaves out those about the mouse. */
    public List<String> wrap(Pen pen, String text, double width) {
        return LineBreaks.of(onScreen ? text : Hints.removedFrom(text), line -> width(pen, line) <= width);
    }

    /** Writes wrapped text at the top of a box, and returns what is left below it. */
    public Box heading(Pen pen, String text, Box box, double align) {
        double leading = 1.4 * style.text(pen.size());
        List<String> lines = wrap(pen, text, box.width());
        for (int k = 0; k < lines.size(); k++) {
            text(pen, lines.get(k), box.x() + align * box.width(), box.y() + (k + 0.5) * leading, align);
        }
        return box.below(lines.size() * leading);
    }

    /** Writes a remark at the foot of a box, and returns what is left above it. */
    public Box footnote(String text, Box box) {
        Box rest = box.above(1.4 * em() * wrap(muted(), text, box.width()).size());
        heading(muted(), text, box.below(rest.height()), LEFT);
        return rest;
    }

    /** Sets a formula in a box, smaller if need be. */
    public void math(Pen pen, Typeset formula, Box box, double align) {
        double size = Math.min(
                1.2 * pen.size() * em(), Math.min(box.width() / formula.width(), box.height() / formula.height()));
        formula.paint(
                g,
                pen.colour(),
                size,
                box.x() + align * (box.width() - size * formula.width()),
                box.centreY() + size * (formula.height() / 2 - formula.depth()));
    }

    /** Sets a formula at a size in pixels, from a point of its baseline. */
    public void math(Typeset formula, double size, double x, double baseline) {
        formula.paint(g, theme().ink(), size, x, baseline);
    }

    private Font font(Pen pen, String text) {
        return Fonts.covering(text, style.text(pen.size()), pen.strong());
    }
}
