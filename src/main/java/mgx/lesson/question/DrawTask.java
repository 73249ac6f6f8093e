package mgx.lesson.question;

import static java.util.stream.Collectors.joining;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgx.figure.catalog.Picture;
import mgx.figure.paint.Drawing;
import mgx.figure.view.Subject;
import mgx.lesson.text.Prose;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;

/**
 * Draw on a picture the curve that it will show.
 *
 * @param tolerance the mean distance that still counts as right, as a share of the largest value at the start
 */
public record DrawTask(Picture canvas, double tolerance) implements Task {
    public static final List<Picture> CANVASES = List.of(Picture.FIELD, Picture.DAMPING);
    static final double USUAL_TOLERANCE = 0.15;

    /** A single place may be off by this many times the tolerance. A mean alone would pass a curve of the wrong shape. */
    private static final double AT_ONE_PLACE = 1.75;

    private static final double LEAST_WIDTH = 0.75;
    private static final int SAMPLES = 9;

    @Override
    public String label() {
        return "Draw your prediction";
    }

    @Override
    public Stream<Prose> texts() {
        return Stream.empty();
    }

    @Override
    public boolean isPrediction() {
        return true;
    }

    /** The curve that the picture has for a subject. */
    public Drawing curve(Subject subject) {
        return canvas.of(subject)
                .curve()
                .orElseThrow(() -> new InputException("A prediction can be drawn in 1D only."));
    }

    /** Empty if the drawing leaves out too much of the picture to be compared. */
    public Optional<Question.Verdict> mark(Drawing drawn, Subject start, Subject revealed) {
        Drawing truth = curve(revealed);
        if (drawn.width() < LEAST_WIDTH * truth.width()) {
            return Optional.empty();
        }
        double size = curve(start).points().values().stream()
                .mapToDouble(Math::abs)
                .max()
                .orElse(1);
        DoubleSummaryStatistics distance = truth.points().keySet().stream()
                .mapToDouble(x -> Math.abs(drawn.at(x) - truth.at(x)))
                .summaryStatistics();
        double allowed = tolerance * size;
        return Optional.of(new Question.Verdict(
                distance.getAverage() <= allowed && distance.getMax() <= AT_ONE_PLACE * allowed,
                Prose.plain("Your curve is off by " + against(distance.getAverage(), allowed) + " on average, and by "
                        + against(distance.getMax(), AT_ONE_PLACE * allowed) + " at its worst place.")));
    }

    /** Both numbers have enough digits to show which is larger. */
    private static String against(double distance, double allowed) {
        int digits = 2;
        while (digits < 6
                && distance > allowed
                && Numbers.significant(distance, digits).equals(Numbers.significant(allowed, digits))) {
            digits++;
        }
        return Numbers.significant(distance, digits) + " (allowed: " + Numbers.significant(allowed, digits) + ")";
    }

    /** A few heights of the drawing from left to right, as an answer to hand in. */
    public static String answer(Drawing drawn) {
        return IntStream.range(0, SAMPLES)
                .mapToObj(k ->
                        Numbers.significant(drawn.at(drawn.points().firstKey() + k * drawn.width() / (SAMPLES - 1)), 2))
                .collect(joining(" "));
    }
}
