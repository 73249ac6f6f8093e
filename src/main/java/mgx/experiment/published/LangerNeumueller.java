package mgx.experiment.published;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgx.experiment.Experiment;
import mgx.experiment.ProblemKeys;

/** Ulrich Langer and Martin Neumüller, Multigrid I, CISM course Computational Acoustics, 2016. */
final class LangerNeumueller {
    private static final int FIRST_LEVEL = 3;
    private static final Experiment CG = Experiment.DEFAULT.setAll(
            "problem.discretization=p1 problem.rhs=random method.krylov=cg stop.tolerance=1e-8");

    private LangerNeumueller() {}

    static List<Claim> iterations() {
        return Stream.concat(
                        column(
                                "MDS",
                                CG.setAll("method.cycle=additive"),
                                5,
                                11,
                                16,
                                20,
                                22,
                                24,
                                26,
                                26,
                                27,
                                29,
                                29,
                                30,
                                32,
                                33,
                                33,
                                34,
                                34,
                                35),
                        column("V(1,1)", CG, 5, 6, 7, 7, 8, 8, 8, 8, 8, 8, 8, 8, 8, 9, 9, 9, 9, 9))
                .toList();
    }

    private static Stream<Claim> column(String name, Experiment method, double... published) {
        return IntStream.range(0, published.length)
                .mapToObj(k -> new Claim(
                        "ℓ = " + (FIRST_LEVEL + k),
                        name,
                        published[k],
                        method.with(ProblemKeys.CELLS, 1L << (FIRST_LEVEL + k)),
                        Claim.Reading.ITERATIONS));
    }
}
