package mgx.experiment.calculation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import mgx.experiment.Experiment;
import mgx.experiment.MethodKeys;
import mgx.experiment.run.Setup;
import mgx.experiment.timeline.Moment;
import mgx.experiment.timeline.Snapshot;
import mgx.numerics.Numbers;
import mgx.numerics.cycle.Krylov;
import mgx.numerics.cycle.Outer;
import mgx.numerics.operator.NonlinearOperator;
import mgx.numerics.operator.Operator;
import mgx.numerics.smoother.Hiptmair;
import mgx.numerics.smoother.SmootherKind;
import mgx.numerics.smoother.Vectors;

/** The arithmetic of the steps that solve a vertex's own equation: sweeps, and the direct solve. */
final class Relaxation {
    private static final String NEW = "u^{\\mathrm{new}}";

    private final Setup setup;
    private final int level;
    private final Operator a;
    private final Snapshot before;
    private final Snapshot after;
    private final int node;
    private final Row row;

    Relaxation(Setup setup, Moment moment, int node) {
        this.setup = setup;
        this.level = moment.level();
        this.a = moment.active().after().operator();
        this.before = moment.active().before();
        this.after = moment.active().after();
        this.node = node;
        this.row = Row.of(a, node);
    }

    private Entry old(int at) {
        return Entry.of("u", level, before.approximation(), at);
    }

    private Entry fresh(int at) {
        return Entry.of(NEW, level, after.approximation(), at).asFresh();
    }

    private Entry load() {
        return Entry.of("f", level, after.rightHandSide(), node);
    }

    Calculation sweep(boolean reverse) {
        Experiment e = setup.experiment();
        SmootherKind kind = e.get(MethodKeys.SMOOTHER);
        double weight = e.get(MethodKeys.WEIGHT);
        String symbol = kind.weightSymbol().equals("α") ? "\\alpha" : "\\omega";
        if (a.nonlinear().isPresent()) {
            return newtonStep(
                    a.nonlinear().get(), new SweepOrder(kind, a, e.get(MethodKeys.LINES), reverse), symbol, weight);
        }
        if (!setup.hierarchy().smooths(level, node)) {
            return unsmoothed();
        }
        if (kind.solvesLines() && e.onEdges()) {
            return change("d comes from the lines that this edge lies on or touches.");
        }
        return switch (kind) {
            case HIPTMAIR -> hybrid((Hiptmair) setup.hierarchy().smoother(level), reverse);
            case JACOBI, GAUSS_SEIDEL, RED_BLACK, LINE_JACOBI, LINE_GAUSS_SEIDEL, ZEBRA -> {
                SweepOrder order = new SweepOrder(kind, a, e.get(MethodKeys.LINES), reverse);
                yield average(
                        symbol,
                        weight,
                        at -> neighbour(order.of(node, at), at, weight),
                        load(),
                        kind.solvesLines() ? "The values ũ of this line are solved for together." : errorChange());
            }
            case RICHARDSON ->
                alongResidual("\\omega h^2", weight * Math.pow(a.space().spacing(), 2), errorChange());
            case STEEPEST_DESCENT -> {
                double[] r = before.residual().values();
                double curvature = a.space().dot(r, a.apply(r));
                yield alongResidual(
                        "\\tau",
                        curvature == 0 ? 0 : a.space().dot(r, r) / curvature,
                        "The step τ is (r, r) / (r, A r).");
            }
            case CG -> conjugateGradients();
        };
    }

    private Calculation unsmoothed() {
        return new Calculation(
                fresh(node),
                "u_i",
                List.of(Bracket.of(Term.weighted(1, old(node)))),
                "This level does not smooth this vertex. A coarser level has the same hat.");
    }

    /** The changes by the sweep over the edges, and by that over the gradients. */
    private Calculation hybrid(Hiptmair smoother, boolean reverse) {
        Vectors half = new Vectors(
                before.approximation().values().clone(), after.rightHandSide().values());
        smoother.firstHalf(half, reverse);
        double first = half.u[node] - old(node).value();
        double second = fresh(node).value() - half.u[node];
        return new Calculation(
                fresh(node),
                "u_i+d_i+g_i",
                List.of(Bracket.of(
                        Term.weighted(1, old(node)),
                        Term.edgeless("", 1, named("d", reverse ? second : first)),
                        Term.edgeless("", 1, named("g", reverse ? first : second)))),
                "d is from the sweep over the edges, and g from the gradients of the hats at its two ends.");
    }

    private Entry named(String vector, double value) {
        return new Entry(Entry.of(vector, level, after.approximation(), node).latex(), level, node, value);
    }

    /** u ← u + w r / (a_ii + g′), where r is the residual of the vertex's own equation. */
    private Calculation newtonStep(NonlinearOperator n, SweepOrder order, String symbol, double weight) {
        double slope = n.slope(node, old(node).value());
        double factor = weight / (row.diagonal() + row.unit() * slope);
        List<Term> terms = new ArrayList<>(List.of(Term.edgeless(row.unitSymbol(), row.unit(), load())));
        terms.add(Term.edgeless(
                "-" + row.unitSymbol(),
                -row.unit(),
                Row.nonlinearTerm(before, level, node).orElseThrow()));
        row.entries()
                .forEach((at, entry) -> terms.add(
                        Term.weighted(-entry, at == node ? old(at) : neighbour(order.of(node, at), at, weight))));
        return new Calculation(
                fresh(node),
                "u_i+\\tfrac{" + (weight == 1 ? "1" : symbol) + "}{d}(f_i-g(u_i)-\\textstyle\\sum_ja_{ij}u_j)",
                List.of(Bracket.of(Term.edgeless("", 1, old(node))), new Bracket("", factor, terms)),
                "One Newton step: d is the diagonal of A plus g′, where g′ = " + Numbers.brief(slope) + "."
                        + (row.unit() == 1 ? "" : " Both d and the bracket are multiplied by h²."));
    }

    /** The additive method divides the residual by the diagonal. */
    Calculation scale() {
        if (!setup.hierarchy().smooths(level, node)) {
            return unsmoothed();
        }
        Term scaled = new Term(
                "", 1, Entry.of("r", level, before.residual(), node), OptionalDouble.of(row.unit() / row.diagonal()));
        return new Calculation(
                fresh(node),
                "u_i+r_i/a_{ii}",
                List.of(
                        Bracket.of(Term.edgeless("", 1, old(node))),
                        new Bracket("\\tfrac{1}{a_{ii}}", row.unit() / row.diagonal(), List.of(scaled))),
                "");
    }

    /** The direct solve leaves every equation of the level true. A singular one first loses the mean of f. */
    Calculation solve() {
        Entry f = load();
        String remark = Row.spacing(a.space()).isEmpty()
                ? "All equations of this level are solved together."
                : "Solved with all others. " + Row.spacing(a.space());
        Optional<Entry> g = Row.nonlinearTerm(after, level, node);
        if (g.isPresent() && !after.hasError()) {
            return new Calculation(
                    fresh(node),
                    "u_i",
                    List.of(Bracket.of(Term.weighted(1, old(node)))),
                    "No solution was found, so u stays.");
        }
        if (g.isPresent()) {
            f = new Entry(
                    "(" + f.latex() + "-" + g.get().latex() + ")",
                    level,
                    node,
                    f.value() - g.get().value());
        }
        if (setup.hierarchy().isSingular()) {
            double mean = a.space().mean(after.rightHandSide().values());
            f = new Entry(f.latex(), level, node, f.value() - mean);
            remark += " Here f is taken without its mean.";
        }
        return average("", 1, this::fresh, f, remark);
    }

    Calculation outerStep(Outer outer) {
        if (outer.krylov() == Krylov.CG) {
            return conjugateGradients();
        }
        return change(
                outer.isNewton()
                        ? "d is the result of the linear cycles."
                        : "d is a combination of all of GMRES's directions.");
    }

    private Calculation conjugateGradients() {
        return change("d is CG's search direction times its best step length.");
    }

    private Calculation change(String remark) {
        Entry d = named("d", fresh(node).value() - old(node).value());
        return new Calculation(
                fresh(node), "u_i+d_i", List.of(Bracket.of(Term.weighted(1, old(node)), Term.weighted(1, d))), remark);
    }

    private Entry neighbour(SweepOrder.Reads reads, int at, double weight) {
        return switch (setup.hierarchy().smooths(level, at) ? reads : SweepOrder.Reads.OLD) {
            case OLD -> old(at);
            case NEW -> fresh(at);
            case TOGETHER -> {
                // The sweep went the share "weight" of the way to the line's solution.
                Entry start = Entry.of("\\tilde u", level, before.approximation(), at);
                double way = weight == 0 ? 0 : (fresh(at).value() - start.value()) / weight;
                yield new Entry(start.latex(), level, at, start.value() + way, true);
            }
        };
    }

    /** u ← (1 − w) u + w (h² f − Σ a u) / d, where d is the diagonal entry and the sum is over the neighbours. */
    private Calculation average(String symbol, double weight, IntFunction<Entry> neighbour, Entry f, String remark) {
        double factor = weight / row.diagonal();
        String top = weight == 1 ? "1" : symbol;
        String diagonal = Notation.weight(row.diagonal());
        // The factor stands before the bracket only if it is every neighbour's weight, so the edges' weights are in the
        // sum.
        boolean alike = row.entries().entrySet().stream()
                .allMatch(entry -> entry.getKey() == node || Math.abs(entry.getValue() + 1) < 1e-13);
        double inside = alike ? 1 : factor;
        List<Term> terms = new ArrayList<>();
        terms.add(Term.edgeless(alike ? row.unitSymbol() : "\\tfrac{" + top + "}{a_{ii}}", inside * row.unit(), f));
        row.entries().forEach((at, entry) -> {
            if (at != node) {
                terms.add(new Term("", -entry * inside, neighbour.apply(at), OptionalDouble.of(-entry * factor)));
            }
        });
        String rule = "\\tfrac{" + top + "}{a_{ii}}(f_i-\\textstyle\\sum_{j\\ne i}a_{ij}u_j)";
        List<Bracket> brackets = new ArrayList<>();
        if (weight != 1) {
            String kept = "(1-" + symbol + ")";
            rule = kept + "u_i+" + rule;
            brackets.add(
                    new Bracket(kept, 1 - weight, List.of(new Term("", 1, old(node), OptionalDouble.of(1 - weight)))));
        }
        String outside = alike && diagonal.matches("\\d+") ? "\\tfrac{" + top + "}{" + diagonal + "}" : "";
        brackets.add(new Bracket(outside, alike ? factor : 1, terms));
        return new Calculation(fresh(node), rule, brackets, remark);
    }

    /** u ← u + t f − t A u. */
    private Calculation alongResidual(String symbol, double length, String remark) {
        List<Term> terms = new ArrayList<>(List.of(Term.edgeless(row.unitSymbol(), row.unit(), load())));
        row.entries().forEach((at, entry) -> terms.add(Term.weighted(-entry, old(at))));
        String factor = row.unit() == 1 ? symbol : "\\tfrac{" + symbol + "}{h^2}";
        return new Calculation(
                fresh(node),
                "u_i+" + symbol + "(f_i-\\textstyle\\sum_ja_{ij}u_j)",
                List.of(
                        Bracket.of(Term.edgeless("", 1, old(node))),
                        new Bracket(
                                factor.replace("\\tfrac{\\omega h^2}{h^2}", "\\omega"), length / row.unit(), terms)),
                remark);
    }

    private String errorChange() {
        return Calculations.errorChange(before, after, node);
    }
}
