package mgx.experiment.file;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The directions in space that become x and y of a flat mesh. */
record Plane(Vector3 x, Vector3 y, Optional<String> note) {
    /** It is empty if the triangles lie in no plane. */
    static Optional<Plane> of(IntFunction<Vector3> point, int vertices, int[] corners) {
        IntFunction<Vector3> normal = t -> point.apply(corners[3 * t + 1])
                .minus(point.apply(corners[3 * t]))
                .cross(point.apply(corners[3 * t + 2]).minus(point.apply(corners[3 * t])));
        int triangles = corners.length / 3;
        if (IntStream.range(0, triangles).allMatch(t -> isAlong(normal.apply(t).unit(), Vector3.Z))) {
            return Optional.of(new Plane(Vector3.X, Vector3.Y, Optional.empty()));
        }
        Vector3 n = IntStream.range(0, triangles)
                .mapToObj(normal)
                .max(Comparator.comparingDouble(Vector3::length))
                .orElseThrow()
                .unit();
        Vector3 origin = point.apply(0);
        double size = IntStream.range(0, vertices)
                .mapToDouble(k -> point.apply(k).minus(origin).length())
                .max()
                .orElseThrow();
        if (IntStream.range(0, vertices)
                .anyMatch(k -> Math.abs(n.dot(point.apply(k).minus(origin))) > 1e-5 * size)) {
            return Optional.empty();
        }
        if (isAlong(n, Vector3.Y)) {
            return Optional.of(new Plane(
                    Vector3.X,
                    Vector3.Z,
                    Optional.of("The mesh lies in a plane of constant y. Its z is called y here.")));
        }
        if (isAlong(n, Vector3.X)) {
            return Optional.of(new Plane(
                    Vector3.Y,
                    Vector3.Z,
                    Optional.of("The mesh lies in a plane of constant x. Its y and z are called x and y here.")));
        }
        Vector3 x = Vector3.X.minus(n.times(n.x())).unit();
        Vector3 y = n.times(n.z() < 0 ? -1 : 1).cross(x);
        return Optional.of(new Plane(
                x, y, Optional.of("The mesh lies in a tilted plane. It is laid flat, with its lengths unchanged.")));
    }

    private static boolean isAlong(Vector3 unit, Vector3 axis) {
        return unit.cross(axis).length() < 1e-6;
    }
}
