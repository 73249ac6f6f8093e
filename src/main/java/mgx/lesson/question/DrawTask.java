package mgx.lesson.question;

import static java.util.stream.Collectors.joining;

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
        double distance = truth.points().keySet().stream()
                .mapToDouble(x -> Math.abs(drawn.at(x) - truth.at(x)))
                .average()
                .orElse(0);
        return Optional.of(new Question.Verdict(
                distance <= tolerance * size,
                Prose.plain(
                        "On average your curve lies " + Numbers.significant(distance, 2) + " from the true one. Up to "
                                + Numbers.significant(tolerance * size, 2) + " counts as right.")));
    }

    /** A few heights of the drawing from left to right, as an answer to hand in. */
    public static String answer(Drawing drawn) {
        return IntStream.range(0, SAMPLES)
                .mapToObj(k ->
                        Numbers.significant(drawn.at(drawn.points().firstKey() + k * drawn.width() / (SAMPLES - 1)), 2))
                .collect(joining(" "));
    }
}
