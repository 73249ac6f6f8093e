package mgx.numerics.grid;

import java.util.stream.IntStream;
import mgx.numerics.Choice;

/** The built-in domains, each with a coarse triangulation. */
public enum Domain implements Choice {
    SQUARE("Uniform grid"),
    L_SHAPE("L-shape"),
    DISC("Disc");

    private static final int RINGS = 3;

    private final String label;

    Domain(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }

    public Triangulation triangulation() {
        return switch (this) {
            case SQUARE -> Triangulation.of(Grid.square(2));
            case L_SHAPE -> lShape();
            case DISC -> disc();
        };
    }

    /** The square (−1, 1)² without its lower right quarter, refined once so that it has inner vertices. */
    private static Triangulation lShape() {
        Triangulation corner = new Triangulation(
                new double[] {-1, 0, -1, 0, 1, -1, 0, 1},
                new double[] {-1, -1, 0, 0, 0, 1, 1, 1},
                new int[] {0, 1, 3, 0, 3, 2, 2, 3, 6, 2, 6, 5, 3, 4, 7, 3, 7, 6});
        return corner.refined(new Edges(corner));
    }

    /** Rings of 6, 12, … vertices. Refinement keeps the polygon, because moving vertices would un-nest the spaces. */
    private static Triangulation disc() {
        double[] x = new double[onRing(RINGS + 1, 0)];
        double[] y = new double[x.length];
        IntStream.Builder corners = IntStream.builder();
        for (int ring = 1; ring <= RINGS; ring++) {
            for (int k = 0; k < 6 * ring; k++) {
                double angle = Math.PI * k / (3 * ring);
                x[onRing(ring, k)] = Math.cos(angle) * ring / RINGS;
                y[onRing(ring, k)] = Math.sin(angle) * ring / RINGS;
                int inner = k - k / ring;
                corners.add(onRing(ring, k)).add(onRing(ring, k + 1)).add(onRing(ring - 1, inner));
                if (k % ring < ring - 1) {
                    corners.add(onRing(ring - 1, inner))
                            .add(onRing(ring, k + 1))
                            .add(onRing(ring - 1, inner + 1));
                }
            }
        }
        return new Triangulation(x, y, corners.build().toArray());
    }

    private static int onRing(int ring, int k) {
        return ring == 0 ? 0 : 1 + 3 * ring * (ring - 1) + k % (6 * ring);
    }
}
