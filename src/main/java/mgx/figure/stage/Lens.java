package mgx.figure.stage;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import mgx.experiment.calculation.Calculation;
import mgx.experiment.calculation.Notation;
import mgx.experiment.calculation.Term;
import mgx.experiment.timeline.Moment;
import mgx.figure.paint.Box;
import mgx.figure.paint.Labels;
import mgx.figure.paint.Mark;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Sheet;
import mgx.figure.paint.Typeset;
import mgx.figure.view.Subject;
import mgx.numerics.grid.Along;
import mgx.numerics.grid.Space;

/** The vertices that a calculation reads, drawn large, with their weights on the edges. */
final class Lens {
    /** More spokes than this cannot be told apart. */
    private static final int MOST_SPOKES = 12;

    /** A vertex that is read, with its offset from the one that is written. */
    private record Spoke(Typeset name, String weight, double dx, double dy) {
        boolean isCentre() {
            return dx == 0 && dy == 0;
        }
    }

    private final Typeset result;
    private final List<Spoke> spokes;
    private final int unseen;
    private final boolean line;

    Lens(Subject subject, Moment moment, Calculation calculation) {
        Space space = moment.on(moment.level()).space();
        int centre = calculation.result().node();
        List<Term> edges = calculation.edges();
        result = subject.typeset(calculation.result().latex());
        spokes = edges.stream()
                .sorted(Comparator.comparingDouble(
                        term -> -Math.abs(term.weight().orElseThrow())))
                .limit(MOST_SPOKES)
                .map(term -> {
                    Space from = moment.on(term.entry().level()).space();
                    int node = term.entry().node();
                    return new Spoke(
                            subject.typeset(term.entry().latex()),
                            Notation.weight(term.weight().orElseThrow()),
                            space.offset(Along.X, space.x(centre), from.x(node)),
                            space.offset(Along.Y, space.y(centre), from.y(node)));
                })
                .toList();
        unseen = edges.size() - spokes.size();
        line = spokes.stream().allMatch(spoke -> spoke.dy() == 0) && spokes.size() <= 4;
    }

    /** How a vertex that is read looks, here and in the fields. */
    static void litVertex(Sheet sheet, double x, double y, double radius) {
        sheet.dot(sheet.theme().lit(), x, y, radius);
        sheet.draw(Pen.of(Color.BLACK).sized(Math.min(0.6, radius / 5)), Mark.CIRCLE.at(x, y, radius));
    }

    /** The width that it would like. */
    double width(Sheet sheet) {
        return spokes.isEmpty() ? 0 : (line && spokes.size() <= 3 ? 14 : 17) * sheet.em();
    }

    void paint(Sheet sheet, Box area) {
        if (line) {
            paintRow(sheet, area);
        } else if (unseen > 0 || !(star(sheet, area, true) || star(sheet, area, false))) {
            paintList(sheet, area);
        }
    }

    private static double nameSize(Sheet sheet) {
        return Math.max(15, sheet.em());
    }

    private static Box nameAt(Sheet sheet, Typeset name, double x, double y) {
        return new Box(x, y, 0, 0).centred(nameSize(sheet) * (name.width() + 0.5), 1.4 * nameSize(sheet));
    }

    private static void name(Sheet sheet, Typeset name, Box pill, boolean read) {
        double size = nameSize(sheet);
        sheet.fill(read ? sheet.theme().highlight() : sheet.theme().paper(), pill.rounded(0.5 * size));
        if (!read) {
            sheet.draw(sheet.ink().sized(0.8), pill.rounded(0.5 * size));
        }
        sheet.math(
                name,
                size,
                pill.centreX() - size * name.width() / 2,
                pill.centreY() + size * (name.height() / 2 - name.depth()));
    }

    private static void edge(Sheet sheet, Box from, Box to) {
        sheet.line(sheet.muted().sized(0.7), from.centreX(), from.centreY(), to.centreX(), to.centreY());
    }

    /** The vertices in a row, and the result below them. */
    private void paintRow(Sheet sheet, Box area) {
        Box room = area.centred(area.width(), Math.min(area.height(), 8.5 * sheet.em()));
        double margin = 0.75 * nameSize(sheet);
        Box end = nameAt(sheet, result, room.centreX(), room.bottom() - margin);
        List<Spoke> ordered =
                spokes.stream().sorted(Comparator.comparingDouble(Spoke::dx)).toList();
        for (int k = 0; k < ordered.size(); k++) {
            Spoke spoke = ordered.get(k);
            Box start = nameAt(
                    sheet, spoke.name(), room.cell(k, ordered.size(), 0, 1).centreX(), room.y() + margin);
            edge(sheet, start, end);
            name(sheet, spoke.name(), start, true);
            Box label = start.towards(end, 0.45);
            double outward = 0.25 * (start.centreX() - end.centreX());
            sheet.badge(
                    sheet.ink().bold(),
                    spoke.weight(),
                    label.centreX() + (spoke.weight().length() > 4 ? 1.5 * outward : 0),
                    label.centreY());
        }
        name(sheet, result, end, false);
    }

    /** Each vertex where it lies, around the one that is written. It paints nothing if labels would collide. */
    private boolean star(Sheet sheet, Box area, boolean named) {
        Pen pen = sheet.ink().bold();
        double dot = 0.8 * sheet.em();
        double widest = named
                ? spokes.stream()
                        .mapToDouble(spoke -> nameAt(sheet, spoke.name(), 0, 0).width())
                        .max()
                        .orElse(0)
                : dot;
        Box inner = area.inset(
                widest / 2 + 1,
                (named ? 1.4 * nameSize(sheet) : dot) / 2 + 1,
                widest / 2 + 1,
                (named ? 1.4 * nameSize(sheet) : dot) / 2 + 1);
        double reachX =
                spokes.stream().mapToDouble(spoke -> Math.abs(spoke.dx())).max().orElse(0) + Double.MIN_NORMAL;
        double reachY =
                spokes.stream().mapToDouble(spoke -> Math.abs(spoke.dy())).max().orElse(0) + Double.MIN_NORMAL;
        List<Spoke> central = spokes.stream().filter(Spoke::isCentre).toList();
        String own = central.isEmpty() ? "" : central.get(0).weight();
        Box centre = sheet.badgeAt(pen, own, area.centreX(), area.centreY()).inset(-0.1 * sheet.em());
        Labels room = new Labels(sheet, area);
        boolean free = central.size() <= 1 && room.claim(centre);
        List<Runnable> painting = new ArrayList<>();
        for (Spoke spoke : spokes.stream().filter(spoke -> !spoke.isCentre()).toList()) {
            double x = inner.centreX() + inner.width() / 2 * spoke.dx() / reachX;
            double y = inner.centreY() - inner.height() / 2 * spoke.dy() / reachY;
            Box end = named ? nameAt(sheet, spoke.name(), x, y) : new Box(x, y, 0, 0).centred(dot, dot);
            free &= room.claim(end);
            Optional<Box> label = DoubleStream.of(0.52, 0.46, 0.58, 0.64)
                    .mapToObj(share -> centre.towards(end, share))
                    .map(at -> sheet.badgeAt(pen, spoke.weight(), at.centreX(), at.centreY()))
                    .filter(at -> room.claim(at.inset(0, 1, 0, 1)))
                    .findFirst();
            free &= label.isPresent();
            painting.add(0, () -> edge(sheet, centre, end));
            painting.add(() -> label.ifPresent(at -> sheet.badge(pen, spoke.weight(), at.centreX(), at.centreY())));
            painting.add(named ? () -> name(sheet, spoke.name(), end, true) : () -> litVertex(sheet, x, y, dot / 2));
        }
        if (free) {
            painting.forEach(Runnable::run);
            sheet.fill(
                    own.isEmpty() ? sheet.theme().paper() : sheet.theme().highlight(),
                    centre.rounded(centre.height() / 2));
            sheet.draw(sheet.ink().sized(0.8), centre.rounded(centre.height() / 2));
            sheet.text(pen, own, centre.centreX(), centre.centreY(), Sheet.CENTRE);
        }
        return free;
    }

    /** The vertices of largest weight below each other, and the result at their right. */
    private void paintList(Sheet sheet, Box area) {
        int room = (int) Math.max(2, area.height() / (1.45 * nameSize(sheet)));
        int shown = spokes.size() + unseen <= room ? spokes.size() : Math.min(spokes.size(), room - 1);
        int rest = spokes.size() + unseen - shown;
        int rows = shown + (rest > 0 ? 1 : 0);
        double widest = spokes.stream()
                .mapToDouble(spoke -> nameAt(sheet, spoke.name(), 0, 0).width())
                .max()
                .orElse(0);
        Box end =
                nameAt(sheet, result, area.right() - nameAt(sheet, result, 0, 0).width() / 2 - 1, area.centreY());
        double weights = area.x() + widest + 0.42 * (end.x() - area.x() - widest);
        for (int k = 0; k < shown; k++) {
            double y = area.row(k, rows).centreY();
            Box start = nameAt(sheet, spokes.get(k).name(), area.x() + widest / 2, y);
            Box bend = new Box(end.x() - 1.2 * sheet.em(), y, 0, 0);
            edge(sheet, start, bend);
            edge(sheet, bend, end);
            name(sheet, spokes.get(k).name(), start, true);
            sheet.badge(sheet.ink().bold(), spokes.get(k).weight(), weights, y);
        }
        if (rest > 0) {
            sheet.text(
                    sheet.muted(),
                    "and " + rest + " more",
                    area.x(),
                    area.row(shown, rows).centreY(),
                    Sheet.LEFT);
        }
        name(sheet, result, end, false);
    }
}
