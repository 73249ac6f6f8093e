package mgx.numerics.problem;

import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Mesh;
import mgx.numerics.grid.Space;

/** Stiffness, mass and load of linear and bilinear elements, divided by the cell volume. */
final class FiniteElements {
    private FiniteElements() {}

    /** A quadrature that adds ∫ c ∇φ·∇ψ + σφψ to the matrix as it goes. */
    static Quadrature coupling(Space space, Coefficients coefficients, Couplings matrix) {
        return new Quadrature(Quadrature.Rule.ASSEMBLY, p -> {
            double scale = p.weight / space.volume();
            double cx = scale * coefficients.cx().at(space, p.x, p.y);
            double cy = space.dimension() == 1 ? 0 : scale * coefficients.cy().at(space, p.x, p.y);
            double reaction = scale * coefficients.reaction().at(space, p.x, p.y);
            for (int a = 0; a < p.corners; a++) {
                for (int b = 0; b < p.corners; b++) {
                    matrix.add(
                            p.nodes[a],
                            p.nodes[b],
                            cx * (p.hatX[a] * p.hatX[b])
                                    + cy * (p.hatY[a] * p.hatY[b])
                                    + reaction * (p.hat[a] * p.hat[b]));
                }
            }
        });
    }

    static double[] load(Space space, Term f) {
        double[] all = space.vector();
        new Quadrature(Quadrature.Rule.ASSEMBLY, p -> {
                    double value = p.weight / space.volume() * f.at(space, p.x, p.y);
                    for (int k = 0; k < p.corners; k++) {
                        all[p.nodes[k]] += value * p.hat[k];
                    }
                })
                .overAll(space);
        for (int node = 0; node < all.length; node++) {
            if (!space.isUnknown(node)) {
                all[node] = 0;
            }
        }
        return all;
    }

    /** Adds ∮ g φ to the load, for the outward flux g. Finite differences share it. */
    static void addFlux(Space space, Term g, double[] load) {
        if (space instanceof Mesh mesh) {
            mesh.edges()
                    .boundary()
                    .forEach(edge -> addFlux(
                            space, g, mesh.edges().from(edge), mesh.edges().to(edge), load));
            return;
        }
        Grid grid = (Grid) space;
        for (int i : new int[] {0, grid.nx()}) {
            if (grid.dimension() == 1) {
                load[i] += g.at(grid, i) / grid.volume();
            }
            for (int j = 0; j < grid.ny(); j++) {
                addFlux(grid, g, grid.node(i, j), grid.node(i, j + 1), load);
            }
        }
        for (int i = 0; i < grid.nx() && grid.dimension() == 2; i++) {
            addFlux(grid, g, grid.node(i, 0), grid.node(i + 1, 0), load);
            addFlux(grid, g, grid.node(i, grid.ny()), grid.node(i + 1, grid.ny()), load);
        }
    }

    private static void addFlux(Space space, Term g, int a, int b, double[] load) {
        double dx = space.x(b) - space.x(a);
        double dy = space.y(b) - space.y(a);
        for (double s : Quadrature.GAUSS) {
            double value =
                    Math.hypot(dx, dy) / 2 / space.volume() * g.at(space, space.x(a) + s * dx, space.y(a) + s * dy);
            load[a] += (1 - s) * value;
            load[b] += s * value;
        }
    }
}
