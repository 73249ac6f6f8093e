package mgx.numerics.problem;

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
}
