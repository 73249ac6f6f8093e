package mgx.experiment.published;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgx.experiment.Experiment;
import mgx.experiment.ProblemKeys;

/** Steffen Börm, Tensor Multigrid, CSE Workshop Plön, 2015. */
final class Boerm {
    private static final Experiment SQUARE =
            Experiment.DEFAULT.setAll("problem.dimension=2 problem.discretization=q1 problem.initial_error=noise");
    private static final String DISC = "problem.coefficient_x=x problem.coefficient_y=1/x problem.coordinates=polar ";

    private Boerm() {}

    static List<Claim> experiments() {
        Experiment point = SQUARE.setAll("method.smoother=gauss-seidel method.symmetric=true");
        return Stream.of(
                        column("Square", point, 1, 0.100, 0.153, 0.167, 0.168, 0.170, 0.170, 0.170),
                        column("Disc", point.setAll(DISC), 1, 0.301, 0.685, 0.903, 0.974, 0.994, 0.998, 0.999),
                        column(
                                "Disc, tensor",
                                point.setAll(DISC + "method.smoother=line-gauss-seidel method.coarsening=semi-y"),
                                1,
                                0.175,
                                0.197,
                                0.198,
                                0.199,
                                0.199,
                                0.200,
                                0.200))
                .flatMap(claims -> claims)
                .toList();
    }

    static List<Claim> robustness() {
        Experiment jacobi = SQUARE.setAll("method.coarsening=semi-y method.smoother=line-jacobi method.weight=0.5");
        Experiment zebra = SQUARE.setAll("method.coarsening=semi-y method.smoother=zebra");
        String strong = "problem.coefficient_x=1e8";
        String weak = "problem.coefficient_x=1e-8";
        return Stream.of(
                        column("Jacobi (1, 1)", jacobi, 5, 0.35, 0.35, 0.35, 0.35, 0.35, 0.35),
                        column("Jacobi (x, 1/x)", jacobi.setAll(DISC), 5, 0.40, 0.40, 0.40, 0.39, 0.36, 0.35),
                        column("Jacobi (1e8, 1)", jacobi.setAll(strong), 5, 0.56, 0.56, 0.56, 0.56, 0.56, 0.56),
                        column("Jacobi (1e-8, 1)", jacobi.setAll(weak), 5, 0.40, 0.40, 0.40, 0.40, 0.40, 0.40),
                        column("Zebra (1, 1)", zebra, 5, 0.09, 0.09, 0.09, 0.09, 0.09, 0.09),
                        column("Zebra (x, 1/x)", zebra.setAll(DISC), 5, 0.09, 0.09, 0.09, 0.09, 0.09, 0.09),
                        column("Zebra (1e8, 1)", zebra.setAll(strong), 5, 0.09, 0.09, 0.09, 0.09, 0.09, 0.09),
                        column("Zebra (1e-8, 1)", zebra.setAll(weak), 5, 0, 0, 0, 0, 0, 0.01))
                .flatMap(claims -> claims)
                .toList();
    }

    private static Stream<Claim> column(String name, Experiment method, int firstLevel, double... published) {
        return IntStream.range(0, published.length)
                .mapToObj(k -> new Claim(
                        "ℓ = " + (firstLevel + k),
                        name,
                        published[k],
                        method.with(ProblemKeys.CELLS, 2L << (firstLevel + k)),
                        Claim.Reading.RATE));
    }
}
