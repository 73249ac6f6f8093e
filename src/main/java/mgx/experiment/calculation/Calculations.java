package mgx.experiment.calculation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import mgx.experiment.run.Setup;
import mgx.experiment.timeline.Field;
import mgx.experiment.timeline.Moment;
import mgx.experiment.timeline.Quantity;
import mgx.experiment.timeline.Snapshot;
import mgx.numerics.Numbers;
import mgx.numerics.cycle.Action;
import mgx.numerics.cycle.Krylov;
import mgx.numerics.cycle.Mistake;
import mgx.numerics.cycle.Step;
import mgx.numerics.grid.Space;

/** Writes out what a step did at a vertex of the level that it wrote to. */
public final class Calculations {
    private final Setup setup;
    private final Moment moment;
    private final int level;
    private final int node;
    private final Snapshot after;

    private Calculations(Setup setup, Moment moment, int node) {
        this.setup = setup;
        this.moment = moment;
        this.level = moment.level();
        this.node = node;
        this.after = moment.active().after();
    }

    public static Calculation at(Setup setup, Moment moment, int node) {
        Calculations vertex = new Calculations(setup, moment, node);
        if (!vertex.after.space().isUnknown(node)) {
            return vertex.boundary();
        }
        if (moment.step().isEmpty() && !vertex.after.hasError()) {
            return new Calculation(
                    vertex.entry("u", vertex.after.approximation()),
                    "\\text{given}",
                    List.of(),
                    "This is the first guess.");
        }
        if (moment.step().isEmpty()) {
            return vertex.firstError();
        }
        Step step = moment.step().get();
        return setup.solver()
                .spoiling(step, node)
                .map(vertex::spoiled)
                .orElseGet(() -> vertex.nearTheBoundary(vertex.of(step.action())));
    }

    /** The arithmetic of a step whose formula a mistake has changed. */
    private Calculation spoiled(Mistake mistake) {
        Entry u = entry("u^{\\mathrm{new}}", after.approximation());
        return switch (mistake) {
            case RESTRICTS_RHS -> restriction("f", moment.on(level + 1).rightHandSide());
            case STALE_RESIDUAL ->
                copied(
                        entry("r", after.residual()),
                        "r^{\\mathrm{old}}",
                        entry("r^{\\mathrm{old}}", after.residual()),
                        "By the mistake, this residual was computed before the sweeps.");
            case CORRECTION_REPLACES ->
                copied(u, "c", entry("c", after.field(Quantity.CORRECTION)), "By the mistake, the old u is dropped.");
            case PROLONGATION_GAPS ->
                new Calculation(
                        entry("c", after.field(Quantity.CORRECTION)),
                        "0",
                        List.of(),
                        "By the mistake, it is left out.");
            case LOST_POST_SMOOTHING, LAST_POINT_SKIPPED, COARSEST_UNSOLVED ->
                copied(u, "u", entry("u", after.approximation()), "By the mistake, this value stays as it was.");
            case RHS_TOO_SMALL, RHS_TOO_LARGE, RESIDUAL_SIGN, STALE_GUESS, BOUNDARY_ON_CORRECTION ->
                of(moment.step().orElseThrow().action());
        };
    }

    private static Calculation copied(Entry result, String vector, Entry source, String remark) {
        return new Calculation(result, vector + "_i", List.of(Bracket.of(Term.weighted(1, source))), remark);
    }

    /** There the numbers are not the usual ones, which needs saying more than the usual remark does. */
    private Calculation nearTheBoundary(Calculation usual) {
        Space space = after.space();
        String remark = usual.remark();
        if (usual.rule().contains("f_i") && space.share(node) < 1) {
            remark = "A boundary vertex owns only part of a cell. Its row and f are that much smaller.";
        } else if (space.isCellCentred() && usual.edges().stream().anyMatch(this::readsTheBoundary)) {
            remark = "b is the boundary. The ghost cell beyond it holds twice that value minus this cell's.";
        }
        return new Calculation(usual.result(), usual.rule(), usual.brackets(), remark);
    }

    private boolean readsTheBoundary(Term term) {
        return !moment.on(term.entry().level()).space().isUnknown(term.entry().node());
    }

    private Calculation of(Action action) {
        return switch (action) {
            case FMG_START ->
                new Calculation(entry("u", after.approximation()), "0", List.of(), "The sweeps start from zero.");
            case PRE_SMOOTH, COARSEST_SMOOTH -> relaxation().sweep(false);
            case POST_SMOOTH -> relaxation().sweep(setup.solver().cycle().symmetric());
            case SCALE -> relaxation().scale();
            case SOLVE, FMG_SOLVE -> relaxation().solve();
            case ACCELERATE -> relaxation().outerStep(setup.solver().cycle().outer());
            case INJECT -> injection();
            case SUBTRACT -> subtraction();
            case RESIDUAL -> residual(after, after.residual(), has(Mistake.RESIDUAL_SIGN) ? -1 : 1);
            case PRECONDITION ->
                setup.solver().cycle().krylov() == Krylov.GMRES
                        ? copied(
                                entry("f", after.rightHandSide()),
                                "v",
                                entry("v", after.rightHandSide()),
                                "v is orthogonal to all earlier basis vectors.")
                        : residual(moment.fine().after(), after.rightHandSide(), 1);
            case RESTRICT -> restriction("r", moment.on(level + 1).residual());
            case PROLONG -> prolongation(entry("c", after.field(Quantity.CORRECTION)));
            case FMG_INTERPOLATE -> prolongation(entry("u", after.approximation()));
            case CORRECT -> correction();
        };
    }

    private Relaxation relaxation() {
        return new Relaxation(setup, moment, node);
    }

    private Entry entry(String vector, Field field) {
        return Entry.of(vector, level, field, node);
    }

    private boolean has(Mistake mistake) {
        return setup.experiment().mistakes().contains(mistake);
    }

    private Calculation boundary() {
        return new Calculation(
                onBoundary(),
                "\\text{given}",
                List.of(),
                "This "
                        + (after.space().isCellCentred()
                                ? "point"
                                : after.space().nodeName())
                        + " is on the boundary. It has no equation, and no step computes its value.");
    }

    /** The entry of the vector that the step's picture shows. */
    private Entry onBoundary() {
        if (moment.is(Action.RESTRICT)) {
            return entry("f^c", after.rightHandSide());
        }
        if (moment.is(Action.RESIDUAL)) {
            return entry("r", after.residual());
        }
        if (moment.is(Action.PROLONG)) {
            return entry("c", after.field(Quantity.CORRECTION));
        }
        return entry("u", after.approximation());
    }

    private Calculation firstError() {
        Entry e = entry("e", after.error());
        Entry u = entry("u", after.approximation());
        Entry solution = new Entry(entry("u^*", after.error()).latex(), level, node, u.value() + e.value());
        return new Calculation(
                e,
                "u^*_i-u_i",
                List.of(Bracket.of(Term.weighted(1, solution), Term.weighted(-1, u))),
                (setup.problem().leastResidual() > 0 ? "u* has the least residual" : "u* solves A u = f")
                        + ", and u is the first guess.");
    }

    private Calculation residual(Snapshot from, Field result, double sign) {
        List<Bracket> brackets =
                new ArrayList<>(List.of(Bracket.of(Term.edgeless("", sign, entry("f", from.rightHandSide())))));
        brackets.addAll(applied(from, -sign));
        String g = from.operator().nonlinear().isEmpty() ? "" : (sign > 0 ? "-" : "+") + "g(u_i)";
        return new Calculation(
                entry("r", result),
                (sign > 0 ? "f_i-\\textstyle\\sum_ja_{ij}u_j" : "-f_i+\\textstyle\\sum_ja_{ij}u_j") + g,
                brackets,
                Row.spacing(after.space()));
    }

    /** A u at the vertex, and g(u) if there is one, each times a sign. */
    private List<Bracket> applied(Snapshot from, double sign) {
        Row row = Row.of(from.operator(), node);
        String factor = row.unit() == 1 ? "" : (sign < 0 ? "-" : "") + "\\tfrac{1}{h^2}";
        Bracket linear =
                new Bracket(factor, sign / row.unit(), row.times(at -> Entry.of("u", level, from.approximation(), at)));
        return Stream.concat(
                        Stream.of(linear),
                        Row.nonlinearTerm(from, level, node)
                                .map(g -> new Bracket("", sign, List.of(Term.edgeless("", 1, g))))
                                .stream())
                .toList();
    }

    private Calculation injection() {
        List<Bracket> brackets = new ArrayList<>(List.of(Bracket.of(
                Term.edgeless("", 1, entry("(Rr)", moment.active().before().rightHandSide())))));
        brackets.addAll(applied(after, 1));
        return new Calculation(
                entry("f", after.rightHandSide()),
                "(Rr)_i+\\textstyle\\sum_ja_{ij}u_j+g(u_i)",
                brackets,
                "Here u is the injected ũ. " + Row.spacing(after.space()));
    }

    private Calculation subtraction() {
        Entry before = entry("u", moment.active().before().approximation());
        Entry result = entry("u^{\\mathrm{new}}", after.approximation());
        Entry start = new Entry(
                entry("\\tilde u", after.approximation()).latex(), level, node, before.value() - result.value());
        return new Calculation(
                result,
                "u_i-\\tilde u_i",
                List.of(Bracket.of(Term.weighted(1, before), Term.weighted(-1, start))),
                "ũ is the value from which this level started.");
    }

    private Calculation restriction(String vector, Field fine) {
        List<Term> terms = new ArrayList<>();
        setup.hierarchy()
                .transfer(level + 1)
                .forEachRestricted(
                        node, (at, weight) -> terms.add(Term.weighted(weight, Entry.of(vector, level + 1, fine, at))));
        double slip = (has(Mistake.RHS_TOO_SMALL) ? 0.25 : 1) * (has(Mistake.RHS_TOO_LARGE) ? 4 : 1);
        return new Calculation(
                entry("f^c", after.rightHandSide()),
                (slip == 1 ? "" : Numbers.exact(slip)) + "\\textstyle\\sum_jR_{ij}" + vector + "_j",
                sum(slip, terms),
                "The raised c marks the coarse level.");
    }

    private Calculation prolongation(Entry result) {
        Field coarse = moment.on(level - 1).approximation();
        List<Term> terms = new ArrayList<>();
        setup.hierarchy()
                .transferOf(moment.step().orElseThrow())
                .forEachProlonged(
                        node, (at, weight) -> terms.add(Term.weighted(weight, Entry.of("u^c", level - 1, coarse, at))));
        return new Calculation(
                result,
                "\\textstyle\\sum_jP_{ij}u^c_j",
                sum(1, terms),
                terms.isEmpty()
                        ? "This " + after.space().nodeName() + " has no coarse neighbour."
                        : "The raised c marks the coarse level.");
    }

    /** A stencil with few different weights gets a bracket for each, as textbooks write it. */
    private static List<Bracket> sum(double factor, List<Term> terms) {
        List<Double> weights = terms.stream()
                .map(Term::coefficient)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
        if (terms.size() <= 3 || weights.size() > 3) {
            return terms.isEmpty() ? List.of() : List.of(new Bracket("", factor, terms));
        }
        return weights.stream()
                .map(weight -> new Bracket(
                        "",
                        factor * weight,
                        terms.stream()
                                .filter(term -> term.coefficient() == weight)
                                .map(term -> new Term("", 1, term.entry(), term.weight()))
                                .toList()))
                .toList();
    }

    private Calculation correction() {
        Snapshot before = moment.active().before();
        return new Calculation(
                entry("u^{\\mathrm{new}}", after.approximation()),
                "u_i+c_i",
                List.of(Bracket.of(
                        Term.weighted(1, entry("u", before.approximation())),
                        Term.weighted(1, entry("c", after.field(Quantity.CORRECTION))))),
                errorChange(before, after, node));
    }

    /** The pictures show the error while the arithmetic is on u, and this sentence joins the two. */
    static String errorChange(Snapshot before, Snapshot after, int node) {
        if (!after.hasError()) {
            return "";
        }
        double noise = 1e-12 * before.error().peak();
        double from = before.error().values()[node];
        double to = after.error().values()[node];
        return "So e = u* − u goes from " + Numbers.brief(Math.abs(from) < noise ? 0 : from) + " to "
                + Numbers.brief(Math.abs(to) < noise ? 0 : to) + ".";
    }
}
