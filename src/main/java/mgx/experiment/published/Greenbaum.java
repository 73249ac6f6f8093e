package mgx.experiment.published;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgx.experiment.Experiment;

/** Anne Greenbaum, Analysis of a Multigrid Method as an Iterative Technique for Solving Linear Systems, 1982. */
final class Greenbaum {
    private static final double MANY = Double.POSITIVE_INFINITY;
    private static final List<String> COEFFICIENTS =
            List.of("1", "1+x+y", "1+x^2+y^2", "0.1+x^2+y^2", "0.01+x^2+y^2", "if(x<=0.5, 1, 100)");
    private static final Experiment PROBLEM = Experiment.DEFAULT.setAll(
            "problem.dimension=2 problem.cells=22 problem.discretization=q1 problem.rhs=random stop.tolerance=8e-8 stop.iterations=200");
    private static final Experiment TWO_GRID = PROBLEM.setAll("method.cycle=two-grid method.pre=0");

    private Greenbaum() {}

    static List<Claim> firstTable() {
        return Stream.concat(
                        column(
                                "MG-SD",
                                TWO_GRID.setAll("method.smoother=steepest-descent"),
                                Claim.Reading.ITERATIONS,
                                13,
                                28,
                                30,
                                140,
                                MANY,
                                MANY),
                        column(
                                "CG-DS",
                                PROBLEM.setAll("method.cycle=none method.krylov=cg"),
                                Claim.Reading.ITERATIONS,
                                44,
                                44,
                                44,
                                49,
                                49,
                                46))
                .toList();
    }

    static List<Claim> secondTable() {
        return Stream.of(
                        steps(1, 13, 13, 13, 13, 13, 35),
                        steps(2, 11, 11, 11, 11, 11, 30),
                        steps(3, 18, 19, 17, 18, 18, 31))
                .flatMap(claims -> claims)
                .toList();
    }

    private static Stream<Claim> steps(int k, double... published) {
        return column(
                "MGCGDS(" + k + ")",
                TWO_GRID.setAll("method.smoother=cg method.post=" + k),
                Claim.Reading.FINE_STEPS,
                published);
    }

    private static Stream<Claim> column(String name, Experiment method, Claim.Reading reading, double... published) {
        return IntStream.range(0, published.length)
                .mapToObj(k -> new Claim(
                        "c = " + COEFFICIENTS.get(k),
                        name,
                        published[k],
                        method.set("problem.coefficient", COEFFICIENTS.get(k)),
                        reading));
    }
}
