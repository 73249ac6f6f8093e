package mgx.lesson.question;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgx.experiment.Experiment;
import mgx.experiment.GridKeys;
import mgx.experiment.ValueType;
import mgx.experiment.file.Document;
import mgx.figure.catalog.Picture;
import mgx.figure.paint.Annotation;
import mgx.numerics.grid.Along;
import mgx.numerics.grid.Axis;

/** Reads the list {@code mark} of a set-up or a question. */
public final class MarkReader {
    private static final ValueType<Double> REAL = new ValueType.Real(-1e100, 1e100);
    private static final double ENDLESS = Double.POSITIVE_INFINITY;

    private MarkReader() {}

    /** A mark lies on the first of the page's pictures, unless it names another. */
    public static Map<Picture, List<Annotation>> read(Document block, List<Picture> pictures, Experiment e) {
        Map<Picture, List<Annotation>> marks = new EnumMap<>(Picture.class);
        for (Document mark : block.tables("mark")) {
            mark.allowOnly("on", "text", "vertex", "mode", "x", "y", "grid");
            Picture on = mark.find("on", ValueType.oneOf(Picture.values()))
                    .or(() -> pictures.stream().findFirst())
                    .filter(pictures::contains)
                    .orElseThrow(() -> mark.fault("on", "A mark must lie on one of the page's pictures."));
            marks.computeIfAbsent(on, unused -> new ArrayList<>())
                    .add(new Annotation(place(mark, e), mark.text("text").orElse("")));
        }
        return marks;
    }

    private static Annotation.Place place(Document mark, Experiment e) {
        List<Double> x = numbers(mark, "x");
        List<Double> y = numbers(mark, "y");
        List<Double> vertex = numbers(mark, "vertex");
        List<Double> mode = numbers(mark, "mode");
        Optional<Long> grid = mark.find("grid", new ValueType.Whole(2, 256));
        long places = Stream.of(!x.isEmpty() || !y.isEmpty(), !vertex.isEmpty(), !mode.isEmpty(), grid.isPresent())
                .filter(given -> given)
                .count();
        if (places != 1) {
            throw mark.fault("x", "A mark needs one place: a vertex, a mode, a grid, or x and y.");
        }
        Axis alongX = GridKeys.axis(e, Along.X);
        Axis alongY = !e.onGrid() ? alongX : GridKeys.axis(e, Along.Y);
        if (grid.isPresent()) {
            return new Annotation.GridLines(
                    alongX.resized(grid.get().intValue()),
                    alongY.resized(grid.get().intValue()));
        }
        if (!vertex.isEmpty()) {
            double shift = GridKeys.onCells(e) ? 0.5 : 0;
            return spot(IntStream.range(0, vertex.size())
                    .mapToObj(k -> (k == 0 ? alongX : alongY).at(vertex.get(k) + shift))
                    .toList());
        }
        if (!mode.isEmpty()) {
            return spot(mode);
        }
        if (x.size() == 2 || y.size() == 2) {
            return new Annotation.Region(least(x), most(x), least(y), most(y));
        }
        if (x.isEmpty()) {
            return new Annotation.Level(y.get(0));
        }
        return y.isEmpty() ? new Annotation.Upright(x.get(0)) : spot(List.of(x.get(0), y.get(0)));
    }

    private static List<Double> numbers(Document mark, String key) {
        List<Double> numbers = mark.list(key, REAL);
        if (numbers.size() > 2) {
            throw mark.fault(key, "One number or two should stand here.");
        }
        return numbers;
    }

    private static Annotation.Spot spot(List<Double> place) {
        return new Annotation.Spot(
                place.get(0), place.size() == 2 ? OptionalDouble.of(place.get(1)) : OptionalDouble.empty());
    }

    private static double least(List<Double> range) {
        return range.isEmpty() ? -ENDLESS : Collections.min(range);
    }

    private static double most(List<Double> range) {
        return range.isEmpty() ? ENDLESS : Collections.max(range);
    }
}
