package mgx.numerics.grid;

import java.util.Arrays;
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
        double[] fineX = Arrays.copyOf(x, old + edges.count());
        double[] fineY = Arrays.copyOf(y, old + edges.count());
        for (int edge = 0; edge < edges.count(); edge++) {
            fineX[old + edge] = (x[edges.from(edge)] + x[edges.to(edge)]) / 2;
            fineY[old + edge] = (y[edges.from(edge)] + y[edges.to(edge)]) / 2;
        }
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
        return new Triangulation(fineX, fineY, fine);
    }
}
