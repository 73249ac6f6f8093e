package mgx.figure.stage;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import mgx.experiment.calculation.Calculation;
import mgx.experiment.calculation.Entry;
import mgx.experiment.calculation.Notation;
import mgx.experiment.calculation.Term;
import mgx.experiment.timeline.Moment;
import mgx.figure.paint.Box;
import mgx.figure.paint.Labels;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Plot;
import mgx.figure.paint.Sheet;
import mgx.figure.paint.Typeset;
import mgx.figure.space.Viewport;
import mgx.figure.view.Subject;
import mgx.numerics.Lazy;
import mgx.numerics.cycle.Action;
import mgx.numerics.grid.Along;
import mgx.numerics.grid.Space;

/** A calculation as it is shown: the vertices that it reads, its formula, and the same with numbers. */
final class Worked {
    private static final double LENS_EMS = 17;
    /** A row of a coarse algebraic level can have hundreds of entries. */
    private static final int MOST_TERMS = 40;

    private final Calculation calculation;
    private final Moment moment;
    private final Lens lens;

    /** One way to write it. They are tried from the fullest to the shortest. */
    private record Wording(List<Typeset> formula, String numbers, String remark, double size) {}

    private final List<Lazy<Wording>> wordings = new ArrayList<>();

    Worked(Subject subject, Moment moment, Calculation calculation) {
        this.calculation = calculation;
        this.moment = moment;
        lens = new Lens(subject, moment, calculation);
        List<Typeset> spelled = pieces(subject, Notation.spelled(calculation));
        List<Typeset> general = pieces(subject, Notation.general(calculation));
        Calculation full = calculation.shortened(MOST_TERMS);
        String remark = full.cancels() ? "The terms cancel. Only round-off is left." : full.remark();
        offer(spelled, full, true, remark, 1.2);
        offer(spelled, full, true, remark, 1);
        offer(spelled, full, false, remark, 1);
        offer(spelled, full, false, "", 1);
        offer(general, full, false, "", 1);
        for (int most = Math.min(MOST_TERMS, calculation.length()) - 1; most >= 2; most = most * 3 / 4) {
            Calculation shorter = calculation.shortened(most);
            offer(general, shorter, false, shorter.remark(), 1);
        }
        offer(general, calculation.shortened(2), false, "", 1);
    }

    private void offer(List<Typeset> formula, Calculation shown, boolean subtotals, String remark, double size) {
        wordings.add(new Lazy<>(() -> new Wording(formula, Notation.numbers(shown, subtotals), remark, size)));
    }

    /** A formula in pieces that begin with a sign, so that a long one can go on in the next line. */
    private static List<Typeset> pieces(Subject subject, String latex) {
        return Stream.of(latex.split("(?<=[})])(?=[+-])", -1))
                .map(piece -> piece.replaceFirst("^[+-]", "\\\\:$0\\\\:").replace("\\textstyle", ""))
                .map(piece -> subject.typeset("\\textstyle " + piece))
                .toList();
    }

    void paint(Sheet sheet, Box strip) {
        double em = sheet.em();
        sheet.line(Pen.of(sheet.theme().rule()).sized(0.5), strip.x(), strip.y(), strip.right(), strip.y());
        double lensWidth = Math.min(LENS_EMS * em, lens.width(sheet));
        Box area = strip.inset(lensWidth + em, 0.2 * em, 0, 0);
        // The numbers come first. The lens gives way to them in a narrow card, or where they need many digits.
        if (lensWidth > 0
                && area.width() >= LENS_EMS * em
                && fitting(sheet, area).isPresent()) {
            lens.paint(sheet, strip.left(lensWidth).below(0.3 * em));
        } else {
            area = strip.below(0.2 * em);
        }
        Wording wording = fitting(sheet, area).orElseGet(wordings.get(wordings.size() - 1));
        Box rest = area.centred(area.width(), Math.min(area.height(), height(sheet, wording, area.width())));
        double size = formulaSize(sheet, wording);
        for (List<Typeset> line : lines(wording.formula(), area.width() / size)) {
            double x = rest.x();
            for (Typeset piece : line) {
                sheet.math(piece, size, x, rest.y() + size);
                x += size * piece.width();
            }
            rest = rest.below(1.55 * size);
        }
        rest = sheet.heading(sheet.ink().sized(wording.size()), wording.numbers(), rest, Sheet.LEFT);
        sheet.heading(sheet.muted(), wording.remark(), rest, Sheet.LEFT);
    }

    private Optional<Wording> fitting(Sheet sheet, Box area) {
        return wordings.stream()
                .map(Lazy::get)
                .filter(tried -> height(sheet, tried, area.width()) <= area.height())
                .filter(tried -> Stream.of(tried.numbers().split(" ", -1))
                        .allMatch(term -> sheet.width(sheet.ink().sized(tried.size()), term) <= area.width()))
                .findFirst();
    }

    private static double formulaSize(Sheet sheet, Wording wording) {
        return Math.max(1.15 * sheet.em(), 15) * wording.size();
    }

    private static double height(Sheet sheet, Wording wording, double width) {
        double size = formulaSize(sheet, wording);
        return 1.55 * size * lines(wording.formula(), width / size).size()
                + 1.4
                        * sheet.em()
                        * wording.size()
                        * sheet.wrap(sheet.ink().sized(wording.size()), wording.numbers(), width)
                                .size()
                + 1.4
                        * sheet.em()
                        * sheet.wrap(sheet.muted(), wording.remark(), width).size();
    }

    private static List<List<Typeset>> lines(List<Typeset> pieces, double width) {
        List<List<Typeset>> lines = new ArrayList<>();
        double used = Double.POSITIVE_INFINITY;
        for (Typeset piece : pieces) {
            if (used + piece.width() > width) {
                lines.add(new ArrayList<>());
                used = 0;
            }
            lines.get(lines.size() - 1).add(piece);
            used += piece.width();
        }
        return lines;
    }

    /**
     * In 1D: each vertex that is read is lit at its value, and the one that is written is ringed.
     *
     * @param upper the axes of the field that the step starts from
     * @param lowerIsU whether the lower curve is u itself. If not, a new value is lit above, off the old curve.
     */
    void light(Sheet sheet, Plot upper, IntFunction<Point2D> origin, IntFunction<Point2D> target, boolean lowerIsU) {
        Point2D end = target.apply(calculation.result().node());
        sheet.ring(end.getX(), end.getY(), 0.55 * sheet.em());
        for (Term term : calculation.edges()) {
            Entry entry = term.entry();
            Point2D point = (entry.fresh() && (lowerIsU || readsOnlyItsLoad()) ? target : origin).apply(entry.node());
            if (entry.fresh() && !lowerIsU && !readsOnlyItsLoad()) {
                point.setLocation(
                        point.getX(),
                        Math.max(upper.box().y(), Math.min(upper.box().bottom(), upper.py(entry.value()))));
            }
            read(sheet, point, upper.box().width() / spaceOf(term).size());
        }
        if (readsOnlyItsLoad()) {
            read(
                    sheet,
                    origin.apply(calculation.result().node()),
                    upper.box().width() / moment.on(0).space().size());
        }
    }

    /** The direct solve takes nothing from before but the right-hand side. */
    private boolean readsOnlyItsLoad() {
        return !calculation.edges().isEmpty() && (moment.is(Action.SOLVE) || moment.is(Action.FMG_SOLVE));
    }

    /** In 2D: the vertices that are read are lit on both maps, and joined to the one that is written. */
    void lightOnMap(Sheet sheet, Viewport result, Viewport source) {
        Point2D end = result.point(
                moment.on(moment.level()).space(), calculation.result().node());
        for (Term term : directEdges()) {
            Point2D start = result.point(spaceOf(term), term.entry().node());
            sheet.line(sheet.ink().sized(0.6), start.getX(), start.getY(), end.getX(), end.getY());
        }
        // The ring goes around close neighbours too, so that it hides none of them.
        double reach = directEdges().stream()
                .mapToDouble(
                        term -> result.point(spaceOf(term), term.entry().node()).distance(end))
                .max()
                .orElse(0);
        sheet.ring(end.getX(), end.getY(), reach < 1.6 * sheet.em() ? reach + 0.7 * sheet.em() : 0.7 * sheet.em());
        for (Term term : calculation.edges()) {
            for (Viewport view : term.entry().fresh() ? List.of(result) : List.of(result, source)) {
                read(sheet, view.point(spaceOf(term), term.entry().node()), view.pitch(spaceOf(term)));
            }
        }
        if (readsOnlyItsLoad()) {
            Space space = moment.on(moment.level()).space();
            read(sheet, source.point(space, calculation.result().node()), source.pitch(space));
        }
        if (reach > 5 * sheet.em()) {
            writeWeights(sheet, result, end);
        }
    }

    /** On a coarse level the edges are long enough to carry their weights. */
    private void writeWeights(Sheet sheet, Viewport view, Point2D end) {
        Labels labels = new Labels(sheet, view.box().inset(-0.3 * sheet.em()));
        labels.claim(new Box(end.getX(), end.getY(), 0, 0).centred(1.6 * sheet.em(), 1.6 * sheet.em()));
        for (Term term : directEdges()) {
            Point2D start = view.point(spaceOf(term), term.entry().node());
            double x = (start.getX() + end.getX()) / 2;
            double y = (start.getY() + end.getY()) / 2;
            labels.ifFree(sheet.ink().bold(), Notation.weight(term.weight().orElseThrow()), x, y);
        }
    }

    /** A line to a neighbour across a periodic side would cross the whole picture. */
    private List<Term> directEdges() {
        Space space = moment.on(moment.level()).space();
        double x = space.x(calculation.result().node());
        double y = space.y(calculation.result().node());
        return calculation.edges().stream()
                .filter(term -> {
                    double toX = spaceOf(term).x(term.entry().node());
                    double toY = spaceOf(term).y(term.entry().node());
                    return space.offset(Along.X, x, toX) == toX - x && space.offset(Along.Y, y, toY) == toY - y;
                })
                .toList();
    }

    private Space spaceOf(Term term) {
        return moment.on(term.entry().level()).space();
    }

    private static void read(Sheet sheet, Point2D point, double pitch) {
        // Vertices that are too close to tell apart merge into one dot, which must still be seen.
        double radius = pitch < 2 ? 0.3 * sheet.em() : Math.max(1.5, Math.min(0.42 * sheet.em(), 0.42 * pitch));
        Lens.litVertex(sheet, point.getX(), point.getY(), radius);
    }

    String description() {
        return "At "
                + moment.on(moment.level()).space().place(calculation.result().node()) + " the value is "
                + Notation.numbers(calculation.shortened(MOST_TERMS), false).substring(2) + ". " + calculation.remark();
    }
}
