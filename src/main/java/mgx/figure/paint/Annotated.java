package mgx.figure.paint;

import static java.util.stream.Collectors.joining;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mgx.experiment.file.Table;
import mgx.numerics.Lazy;

/**
 * A figure under a lesson's marks and a student's drawing.
 *
 * @param drawable whether the pointer draws on it
 */
public record Annotated(Figure figure, List<Annotation> marks, Drawing drawing, boolean drawable) implements Figure {

    @Override
    public void paint(Sheet sheet, Box box) {
        int earlier = sheet.offered().size();
        figure.paint(sheet, box);
        List<Plot> plots = sheet.offered().subList(earlier, sheet.offered().size());
        for (int k = 0; k < plots.size(); k++) {
            paintMarks(sheet, plots.get(k), k == 0);
        }
        plots.stream().findFirst().ifPresent(plot -> paintDrawing(sheet, plot));
    }

    private void paintMarks(Sheet sheet, Plot plot, boolean withWords) {
        Optional<Drawing> curve = marks.isEmpty() ? Optional.empty() : figure.curve();
        List<Point2D> anchors = new ArrayList<>();
        sheet.clipped(
                plot.box().inset(-sheet.em()),
                () -> marks.forEach(mark -> anchors.add(mark.place().paint(sheet, plot, curve))));
        Labels labels = new Labels(sheet, plot.box().inset(-0.5 * sheet.em()));
        for (int k = 0; k < marks.size(); k++) {
            // Words must not cover the ring, which hangs below its anchor.
            if (marks.get(k).place() instanceof Annotation.Spot) {
                labels.claim(new Box(
                        anchors.get(k).getX() - 1, anchors.get(k).getY() + 0.5 * sheet.em(), 2, 0.8 * sheet.em()));
            }
        }
        for (int k = 0; withWords && k < marks.size(); k++) {
            if (!marks.get(k).text().isEmpty()) {
                labels.near(
                        Annotation.pen(sheet).bold(),
                        marks.get(k).text(),
                        anchors.get(k).getX(),
                        anchors.get(k).getY(),
                        true);
            }
        }
    }

    private void paintDrawing(Sheet sheet, Plot plot) {
        Box box = plot.box();
        if (drawing.width() > 0) {
            // It has no rim, which would hide the true curve just where the drawing is right.
            sheet.clipped(
                    box,
                    () -> sheet.draw(Annotation.pen(sheet).sized(0.8).dashed(Pen.Dash.DASHED), drawing.path(plot)));
        }
        Pen words = Annotation.pen(sheet).bold();
        if (drawing.width() > 0) {
            new Labels(sheet, box).near(words, "dashed: your drawing", box.x(), box.bottom(), true);
        } else if (drawable && sheet.isOnScreen()) {
            new Labels(sheet, box)
                    .near(words, "Drag the mouse from left to right to draw here", box.centreX(), box.y(), false);
        }
        if (drawable) {
            sheet.locate(box.inset(-sheet.em()), (x, y) -> Optional.of(new Target.Canvas(plot.xAt(x), plot.yAt(y))));
        }
    }

    @Override
    public Table data() {
        return figure.data();
    }

    @Override
    public String description() {
        return figure.description()
                + marks.stream()
                        .map(Annotation::text)
                        .filter(text -> !text.isEmpty())
                        .map(text -> " Marked: " + text + ".")
                        .collect(joining());
    }

    @Override
    public String writing() {
        return figure.writing();
    }

    @Override
    public Optional<String> title() {
        return figure.title();
    }

    @Override
    public Set<Lazy<?>> awaited() {
        return figure.awaited();
    }

    @Override
    public boolean moves() {
        return figure.moves();
    }
}
