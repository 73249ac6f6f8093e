package mgx.figure.paint;

import static java.util.Objects.requireNonNull;

import java.awt.geom.Path2D;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A curve through some points, straight between them and level beyond its ends. */
public record Drawing(NavigableMap<Double, Double> points) {
    public static final Drawing EMPTY = new Drawing(new TreeMap<>());

    public Drawing {
        points = Collections.unmodifiableNavigableMap(points);
    }

    public static Drawing through(IntStream indices, IntToDoubleFunction x, IntToDoubleFunction y) {
        NavigableMap<Double, Double> points = new TreeMap<>();
        indices.forEach(k -> points.put(x.applyAsDouble(k), y.applyAsDouble(k)));
        return new Drawing(points);
    }

    /** A straight piece replaces what was drawn between its ends. */
    public Drawing stroke(double fromX, double fromY, double toX, double toY) {
        NavigableMap<Double, Double> changed = new TreeMap<>(points);
        changed.subMap(Math.min(fromX, toX), true, Math.max(fromX, toX), true).clear();
        changed.put(fromX, fromY);
        changed.put(toX, toY);
        return new Drawing(changed);
    }

    /** The distance between its ends along the horizontal axis. */
    public double width() {
        return points.isEmpty() ? 0 : points.lastKey() - points.firstKey();
    }

    /** It must have a point. */
    public double at(double x) {
        double inside = Math.max(points.firstKey(), Math.min(points.lastKey(), x));
        Map.Entry<Double, Double> left = requireNonNull(points.floorEntry(inside));
        Map.Entry<Double, Double> right = requireNonNull(points.ceilingEntry(inside));
        double gap = right.getKey() - left.getKey();
        return left.getValue() + (gap == 0 ? 0 : (right.getValue() - left.getValue()) * (inside - left.getKey()) / gap);
    }

    public Path2D path(Plot plot) {
        List<Map.Entry<Double, Double>> list = List.copyOf(points.entrySet());
        return plot.path(
                list.size(), k -> list.get(k).getKey(), k -> list.get(k).getValue());
    }
}
