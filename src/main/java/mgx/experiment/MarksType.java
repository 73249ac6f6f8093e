package mgx.experiment;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import mgx.numerics.adaptive.Marking;
import org.tomlj.TomlArray;

/** Triangles that are marked by hand, as a list of [mesh, x, y]. */
public record MarksType() implements ValueType<List<Marking.Point>> {
    private static final String FORM = "Write a list of [mesh, x, y], as in [[0, 0.2, 0.1], [1, 0.1, 0.1]].";

    @Override
    public List<Marking.Point> parse(String text) {
        String list = text.replaceAll("\\s", "");
        if (list.equals("[]")) {
            return List.of();
        }
        if (!list.startsWith("[[") || !list.endsWith("]]")) {
            throw new InputException(FORM);
        }
        return Stream.of(list.substring(2, list.length() - 2).split("],\\[", -1))
                .map(entry -> point(List.of(entry.split(",", -1))))
                .toList();
    }

    @Override
    public List<Marking.Point> read(Object value) {
        if (!(value instanceof TomlArray list)) {
            return ValueType.super.read(value);
        }
        return list.toList().stream()
                .map(entry -> point(entry instanceof TomlArray numbers ? numbers.toList() : List.of()))
                .toList();
    }

    private static Marking.Point point(List<?> numbers) {
        if (numbers.size() != 3) {
            throw new InputException(FORM);
        }
        ValueType<Double> place = new ValueType.Real(-1e12, 1e12);
        return new Marking.Point(
                new ValueType.Whole(0, ProblemKeys.MOST_REFINEMENTS)
                        .read(numbers.get(0))
                        .intValue(),
                place.read(numbers.get(1)),
                place.read(numbers.get(2)));
    }

    @Override
    public String text(List<Marking.Point> points) {
        return points.stream()
                .map(point ->
                        "[" + point.mesh() + ", " + Numbers.exact(point.x()) + ", " + Numbers.exact(point.y()) + "]")
                .collect(Collectors.joining(", ", "[", "]"));
    }

    @Override
    public String toml(List<Marking.Point> points) {
        return text(points);
    }
}
