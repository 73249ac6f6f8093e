package mgx.experiment;

import java.util.List;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import mgx.numerics.grid.Interval;
import org.tomlj.TomlArray;

/** A range such as [0, 2]. Its ends may be formulas. */
public record IntervalType() implements ValueType<Interval> {
    private static final double FARTHEST = 1e12;

    @Override
    public Interval parse(String text) {
        String inside = text.strip().replaceFirst("^\\[(.*)]$", "$1");
        // With a semicolon between the ends, commas are decimal commas.
        return of(List.of(inside.split(inside.contains(";") ? ";" : ",", -1)));
    }

    @Override
    public Interval read(Object value) {
        if (value instanceof TomlArray array) {
            return of(array.toList().stream()
                    .map(end -> end instanceof Double number ? Numbers.exact(number) : end.toString())
                    .toList());
        }
        return ValueType.super.read(value);
    }

    private static Interval of(List<String> ends) {
        if (ends.size() != 2) {
            throw new InputException("A range has two ends, as in [0, 2].");
        }
        ValueType<Double> end = new ValueType.Real(-FARTHEST, FARTHEST);
        Interval range = new Interval(
                end.parse(ends.get(0).strip()), end.parse(ends.get(1).strip()));
        if (range.length() <= 0) {
            throw new InputException("The first end of a range must be smaller than the second.");
        }
        if (range.length() < Math.max(1 / FARTHEST, 1e-6 * Math.abs(range.from()))) {
            throw new InputException("This range is too short for its vertices to be told apart.");
        }
        return range;
    }

    @Override
    public String text(Interval value) {
        return "[" + Numbers.exact(value.from()) + ", " + Numbers.exact(value.to()) + "]";
    }

    @Override
    public String toml(Interval value) {
        return text(value);
    }
}
