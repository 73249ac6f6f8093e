package mgx.numerics.grid;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Vertices, and triangles as three vertex numbers each. */
public record Triangulation(double[] x, double[] y, int[] corners) {
    public int vertices() {
        return x.length;
    }

    public int triangles() {
        return corners.length / 3;
    }

    /** Corner k of a triangle, counted cyclically. */
    public int corner(int triangle, int k) {
        return corners[3 * triangle + k % 3];
    }

    public double area(int triangle) {
        int a = corner(triangle, 0);
        int b = corner(triangle, 1);
        int c = corner(triangle, 2);
        return Math.abs((x[b] - x[a]) * (y[c] - y[a]) - (x[c] - x[a]) * (y[b] - y[a])) / 2;
    }

    /** The length of the side from corner k to the next. */
    public double side(int triangle, int k) {
        int a = corner(triangle, k);
        int b = corner(triangle, k + 1);
        return Math.hypot(x[b] - x[a], y[b] - y[a]);
    }

    /** The centre of gravity, in the coordinate {@link #x} or {@link #y}. */
    public double centre(double[] coordinate, int triangle) {
        return (coordinate[corner(triangle, 0)] + coordinate[corner(triangle, 1)] + coordinate[corner(triangle, 2)])
                / 3;
    }

    /** The first triangle that holds a point. */
    public OptionalInt holding(double px, double py) {
        return IntStream.range(0, triangles()).filter(t -> holds(t, px, py)).findFirst();
    }

    private boolean holds(int triangle, double px, double py) {
        boolean left = false;
        boolean right = false;
        for (int k = 0; k < 3; k++) {
            int a = corner(triangle, k);
            int b = corner(triangle, k + 1);
            double turn = (x[b] - x[a]) * (py - y[a]) - (px - x[a]) * (y[b] - y[a]);
            left |= turn > 0;
            right |= turn < 0;
        }
        return !(left && right);
    }

    /** The cells of a square grid, each cut from lower left to upper right. */
    public static Triangulation of(Grid grid) {
        IntStream.Builder corners = IntStream.builder();
        for (int j = 0; j < grid.ny(); j++) {
            for (int i = 0; i < grid.nx(); i++) {
                int origin = grid.node(i, j);
                int opposite = grid.node(i + 1, j + 1);
                corners.add(origin)
                        .add(origin + 1)
                        .add(opposite)
                        .add(origin)
                        .add(opposite)
                        .add(opposite - 1);
            }
        }
        return new Triangulation(
                IntStream.range(0, grid.size()).mapToDouble(grid::x).toArray(),
                IntStream.range(0, grid.size()).mapToDouble(grid::y).toArray(),
                corners.build().toArray());
    }

    /** Cuts each triangle into four. Old vertices keep their numbers, and the midpoints follow in the order of the edges. */
    Triangulation refined(Edges edges) {
        int old = vertices();
        int[] fine = new int[4 * corners.length];
        for (int t = 0; t < triangles(); t++) {
            int a = corner(t, 0);
            int b = corner(t, 1);
            int c = corner(t, 2);
            int ab = old + edges.between(a, b);
            int bc = old + edges.between(b, c);
            int ca = old + edges.between(c, a);
            System.arraycopy(new int[] {a, ab, ca, ab, b, bc, ca, bc, c, ab, bc, ca}, 0, fine, 12 * t, 12);
        }
        return withMidpoints(edges, IntStream.range(0, edges.count()).toArray(), fine);
    }

    /** Other triangles, on these vertices and on the midpoints of some edges. */
    Triangulation withMidpoints(Edges edges, int[] halved, int[] fineCorners) {
        int old = vertices();
        double[] fineX = Arrays.copyOf(x, old + halved.length);
        double[] fineY = Arrays.copyOf(y, old + halved.length);
        for (int k = 0; k < halved.length; k++) {
            fineX[old + k] = (x[edges.from(halved[k])] + x[edges.to(halved[k])]) / 2;
            fineY[old + k] = (y[edges.from(halved[k])] + y[edges.to(halved[k])]) / 2;
        }
        return new Triangulation(fineX, fineY, fineCorners);
    }
}
