package mgx.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import mgx.Experiments;
import mgx.experiment.Experiment;
import mgx.experiment.file.ExperimentFile;
import mgx.experiment.run.Run;
import mgx.experiment.run.Setup;
import mgx.experiment.study.Metric;
import mgx.experiment.study.Sweep;
import mgx.experiment.study.Variation;
import mgx.numerics.Numbers;
import mgx.numerics.cycle.SplitCycles;
import mgx.numerics.cycle.State;
import mgx.numerics.grid.Parallel;

/** Whole solves, as medians with their ranges. The property {@code peer} is a command that prints JSON with "seconds". */
public final class Solves {
    private static final String SPEED =
            "dimension=2 rhs=2*((1-6*x^2)*y^2*(1-y^2)+(1-6*y^2)*x^2*(1-x^2)) smoother=red-black pre=2 tolerance=1e-8 cells=";

    private Solves() {}

    public static void main(String[] arguments) throws IOException {
        String peer = System.getProperty("peer", "");
        Samples ours = new Samples();
        Samples theirs = new Samples();
        Samples jar = new Samples();
        Samples whole = new Samples();
        Samples theirWhole = new Samples();
        for (int round = 0; round < 9; round++) {
            whole.add(Samples.seconds(() -> ours.add(fresh(SPEED + 4096))));
            jar.add(fresh(
                    SPEED + 4096,
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-jar",
                    "target/mgx.jar"));
            long begun = System.nanoTime();
            theirs.add(
                    peer.isBlank()
                            ? Double.NaN
                            : json(List.of(peer.split(" ", -1))).get("seconds").getAsDouble());
            theirWhole.add((System.nanoTime() - begun) * 1e-9);
        }
        Samples.print(
                "4096 cells in a new process with 1 GiB: %s s%s",
                ours,
                peer.isBlank()
                        ? ""
                        : "; the peer " + theirs + " s; ratio " + Numbers.brief(theirs.median() / ours.median()));
        Samples.print("The whole process: %s s; the peer's: %s s", whole, theirWhole);
        Samples.print("The same with java -jar in place of the launcher: %s s", jar);
        for (int cells : List.of(1024, 2048)) {
            Samples.print("%d cells in a new process: %s s", cells, Samples.of(5, () -> fresh(SPEED + cells)));
        }
        Samples.print(
                "50 weights at 64 cells, in a JVM that has not swept before: %.2f s",
                Samples.seconds(() -> new Sweep(
                                Experiments.of("dimension=2"),
                                List.of(Variation.parse("method.weight=0.02:1:0.02")),
                                Metric.CONVERGENCE_FACTOR)
                        .run(results -> {})));
        List.of(4096, 2048, 1024).forEach(Solves::warm);
        for (int cells : List.of(1024, 512, 256)) {
            Setup problem = Experiments.setup("dimension=2 cycle=none cells=" + cells);
            Samples.print(
                    "Algebraic set-up at %d cells: %s ns per unknown",
                    cells,
                    Samples.of(
                            5,
                            () -> 1e9
                                    * Samples.seconds(() -> problem.changedTo(
                                            Experiments.of("dimension=2 coarsening=algebraic cells=" + cells)))
                                    / cells
                                    / cells));
        }
        Files.writeString(
                Path.of("target", "bench.msh"),
                "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n4\n1 0 0 0\n2 1 0 0\n3 1.2 0.9 0\n4 0 1 0\n$EndNodes\n$Elements\n2\n1 2 0 1 2 3\n2 2 0 1 3 4\n$EndElements\n");
        Samples.print(
                "A mesh with 1,046,529 unknowns, in a new process with 1 GiB: %.2f s",
                fresh("mesh=bench.msh refinements=10 rhs=1 smoother=gauss-seidel tolerance=1e-8"));
    }

    private static void warm(int cells) {
        Setup setup = Experiments.setup(SPEED + cells);
        int unknowns = setup.space().unknowns().count();
        Samples solves = Samples.of(
                cells == 4096 ? 7 : 21, () -> 1e9 * Run.of(setup).last().seconds() / unknowns);
        State state = setup.start();
        SplitCycles fast = new SplitCycles(setup.solver());
        Samples cycles = Samples.of(15, () -> Samples.seconds(() -> fast.iterate(state, 2)));
        double[] u = state.outer().u;
        double[] f = state.outer().f;
        double bandwidth = 24.0
                * u.length
                / Samples.of(
                                15,
                                () -> Samples.seconds(() -> Parallel.forRange(u.length, u.length, (start, end) -> {
                                    for (int n = start; n < end; n++) {
                                        u[n] += 1e-9 * f[n];
                                    }
                                })))
                        .quantile(0);
        // Each level has two passes that read u and f and write u, and it writes its coarse u and f and reads that u.
        double traffic = (2 * 24 + 3 * 8 / 4.0) * 4 / 3 * unknowns;
        Samples.print(
                "%d cells, compiled: %s ns per unknown; a cycle takes %.1f ms, and its memory traffic %.1f ms at the %.0f GB/s measured",
                cells, solves, 1e3 * cycles.median(), 1e3 * traffic / bandwidth, bandwidth / 1e9);
    }

    /** The {@code solve_seconds} of {@code mgx run}. */
    private static double fresh(String experiment) {
        return fresh(experiment, "./mgx");
    }

    private static double fresh(String experiment, String... launcher) {
        return fresh(Experiments.of(experiment), launcher);
    }

    static double fresh(Experiment experiment, String... launcher) {
        try {
            Path file = Files.writeString(Path.of("target", "bench.toml"), ExperimentFile.text(experiment));
            return json(Stream.concat(Stream.of(launcher), Stream.of("run", file.toString(), "--json"))
                            .toList())
                    .get("solve_seconds")
                    .getAsDouble();
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    private static JsonObject json(List<String> command) {
        ProcessBuilder process = new ProcessBuilder(command).redirectError(new File("target", "bench.log"));
        process.environment().put("JAVA_TOOL_OPTIONS", "-Xmx1g");
        try (Reader out = process.start().inputReader(UTF_8)) {
            return JsonParser.parseReader(out).getAsJsonObject();
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
