package mgx.ui.panel;

import static mgx.experiment.MethodKeys.COARSENING;
import static mgx.experiment.MethodKeys.CYCLE;
import static mgx.experiment.MethodKeys.FMG_CYCLE;
import static mgx.experiment.MethodKeys.LEVELS;
import static mgx.experiment.MethodKeys.LINES;
import static mgx.experiment.MethodKeys.POST;
import static mgx.experiment.MethodKeys.PRE;
import static mgx.experiment.MethodKeys.RESTRICTION;
import static mgx.experiment.MethodKeys.SMOOTHER;
import static mgx.experiment.MethodKeys.STRENGTH;
import static mgx.experiment.MethodKeys.WEIGHT;
import static mgx.experiment.ProblemKeys.BOUNDARY_TYPE;
import static mgx.experiment.ProblemKeys.CELLS;
import static mgx.experiment.ProblemKeys.COEFFICIENT;
import static mgx.experiment.ProblemKeys.COEFFICIENT_X;
import static mgx.experiment.ProblemKeys.COEFFICIENT_Y;
import static mgx.experiment.ProblemKeys.COORDINATES;
import static mgx.experiment.ProblemKeys.DIMENSION;
import static mgx.experiment.ProblemKeys.DISCRETIZATION;
import static mgx.experiment.ProblemKeys.DOMAIN;
import static mgx.experiment.ProblemKeys.EXACT;
import static mgx.experiment.ProblemKeys.INITIAL_ERROR;
import static mgx.experiment.ProblemKeys.MATRIX;
import static mgx.experiment.ProblemKeys.MESH;
import static mgx.experiment.ProblemKeys.REACTION;
import static mgx.experiment.ProblemKeys.REFINEMENTS;
import static mgx.experiment.ProblemKeys.RHS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import mgx.experiment.AdaptiveKeys;
import mgx.experiment.Experiment;
import mgx.experiment.FileType;
import mgx.experiment.GridKeys;
import mgx.experiment.MethodKeys;
import mgx.experiment.Parameter;
import mgx.experiment.ProblemKeys;
import mgx.experiment.TermKeys;
import mgx.figure.catalog.Screen;
import mgx.figure.catalog.Tab;
import mgx.numerics.Choice;
import mgx.numerics.cycle.Coarsening;
import mgx.numerics.cycle.CycleKind;
import mgx.numerics.grid.Boundary;
import mgx.numerics.smoother.SmootherKind;
import mgx.ui.model.ScreenModel;
import mgx.ui.model.Session;

/** Which keys a page shows first, and which have any effect there. */
public final class PanelModel {
    /** Coefficients that are a click away. */
    enum Material {
        CONSTANT("Constant", "1", "1"),
        SMOOTH("Smooth", "exp(4*x)", "exp(4*x*y)"),
        JUMP("Jump", "if(abs(x-0.45) < 0.17, 1000, 1)", "if(max(abs(x-0.45), abs(y-0.45)) < 0.17, 1000, 1)");

        final String label;
        private final String onLine;
        private final String onSquare;

        Material(String label, String onLine, String onSquare) {
            this.label = label;
            this.onLine = onLine;
            this.onSquare = onSquare;
        }

        String formula(Experiment e) {
            return e.dimension() == 1 ? onLine : onSquare;
        }
    }

    /** What the list of boundary conditions shows while no single one holds. Choosing it leads to the picture of the sides. */
    enum Sides implements Choice {
        MIXED;

        @Override
        public String label() {
            return "Differs by side";
        }
    }

    private PanelModel() {}

    /** The value of a key with choices. Single sides may have overruled the condition for all of them. */
    static Choice shownChoice(Parameter<?> key, Experiment e) {
        if (!key.equals(BOUNDARY_TYPE) || !e.onGrid()) {
            return (Choice) e.get(key);
        }
        Set<Boundary> conditions = GridKeys.conditions(e);
        return conditions.size() == 1 ? conditions.iterator().next() : Sides.MIXED;
    }

    /** Pages that compute their own problems have no use for the panel. */
    public static boolean suits(Tab tab) {
        return !Set.of(Tab.STUDIES, Tab.RACE, Tab.PUBLISHED).contains(tab);
    }

    /** A term that an experiment has beyond Poisson's is what it is about, so its keys come first. */
    static List<Parameter<?>> foremost(Tab tab, Experiment e) {
        List<Parameter<?>> keys = new ArrayList<>();
        if (TermKeys.isNonlinear(e)) {
            Collections.addAll(keys, TermKeys.NONLINEARITY, TermKeys.NONLINEAR, TermKeys.NEWTON_CYCLES);
        }
        if (TermKeys.hasFlow(e)) {
            Collections.addAll(keys, TermKeys.VELOCITY_X, TermKeys.VELOCITY_Y, TermKeys.CONVECTION);
        }
        if (e.get(REACTION).at(0, 0) < 0) {
            Collections.addAll(keys, REACTION, MethodKeys.KRYLOV);
        }
        if (e.onEdges()) {
            Collections.addAll(keys, SMOOTHER, COARSENING, COEFFICIENT, REACTION);
        }
        if (e.isAdaptive()) {
            Collections.addAll(keys, AdaptiveKeys.REFINEMENT, REFINEMENTS, AdaptiveKeys.MARKING);
        }
        keys.addAll(usual(tab));
        return keys.stream().distinct().toList();
    }

    private static List<Parameter<?>> usual(Tab tab) {
        return switch (tab) {
            case SMOOTHING -> List.of(DIMENSION, CELLS, REFINEMENTS, SMOOTHER, LINES, WEIGHT, INITIAL_ERROR);
            case MODES -> List.of(DIMENSION, CELLS, SMOOTHER, LINES, WEIGHT);
            case ALIASING -> List.of(CELLS, BOUNDARY_TYPE);
            case GRIDS, MATRICES ->
                List.of(
                        DIMENSION,
                        DOMAIN,
                        CELLS,
                        REFINEMENTS,
                        DISCRETIZATION,
                        GridKeys.CENTERING,
                        COARSENING,
                        RESTRICTION,
                        MethodKeys.INTERPOLATION,
                        MESH);
            case BOUNDARY ->
                List.of(
                        DIMENSION,
                        CELLS,
                        GridKeys.CELLS_Y,
                        GridKeys.CENTERING,
                        GridKeys.X_RANGE,
                        GridKeys.Y_RANGE,
                        BOUNDARY_TYPE,
                        ProblemKeys.BOUNDARY,
                        ProblemKeys.FLUX,
                        ProblemKeys.REMOVE_MEAN);
            case COARSE_SPACE ->
                List.of(DIMENSION, CELLS, REFINEMENTS, RESTRICTION, MethodKeys.INTERPOLATION, INITIAL_ERROR);
            case COEFFICIENT ->
                List.of(DIMENSION, CELLS, COEFFICIENT, COEFFICIENT_X, COEFFICIENT_Y, REACTION, COORDINATES);
            case ALGEBRAIC -> List.of(DIMENSION, CELLS, REFINEMENTS, STRENGTH, COEFFICIENT_X, MATRIX);
            case ADAPTIVE -> List.of(AdaptiveKeys.REFINEMENT, DOMAIN, MESH, RHS, AdaptiveKeys.MARKED);
            case ACCURACY ->
                List.of(
                        DIMENSION,
                        DOMAIN,
                        CELLS,
                        AdaptiveKeys.REFINEMENT,
                        REFINEMENTS,
                        DISCRETIZATION,
                        RHS,
                        EXACT,
                        SMOOTHER);
            case SUBSPACES -> List.of(DIMENSION, CELLS, REFINEMENTS, COARSENING, COEFFICIENT_X, COEFFICIENT_Y);
            case THEORY, EIGENVALUES, BOUNDS -> List.of(DIMENSION, CELLS, CYCLE, SMOOTHER, LINES, WEIGHT, PRE, POST);
            case KIT -> List.of(DIMENSION, CELLS, SMOOTHER, WEIGHT, PRE, POST, RESTRICTION);
            case DIAGNOSE ->
                List.of(DIMENSION, CELLS, REFINEMENTS, RHS, CYCLE, SMOOTHER, LINES, WEIGHT, PRE, POST, LEVELS);
            case STAGE, CYCLES, COMPARE, SIDE_BY_SIDE, SWEEP, STUDIES, RACE, PUBLISHED ->
                List.of(DIMENSION, CELLS, REFINEMENTS, CYCLE, FMG_CYCLE, SMOOTHER, LINES, WEIGHT, PRE, POST, LEVELS);
        };
    }

    /** The keys whose controls fit on one line, and so can stay on the screen while presenting. */
    public static List<Parameter<?>> demonstrable(Session session) {
        ScreenModel screen = session.screen();
        Tab tab = screen.tab().get();
        return Stream.of(
                        foremost(tab, session.experiment().get()),
                        screen.direction().get().keys(),
                        screen.demonstrated().get().stream()
                                .filter(key -> tab.screen() == Screen.CYCLES)
                                .toList())
                .<Parameter<?>>flatMap(List::stream)
                .filter(key -> suits(tab)
                        && !(key.type() instanceof FileType)
                        && applies(key, session.experiment().get(), tab))
                .distinct()
                .toList();
    }

    /** The one that was last used, and before that the weight. */
    public static Optional<Parameter<?>> demonstrated(Session session) {
        List<Parameter<?>> keys = demonstrable(session);
        return Stream.of(session.screen().demonstrated().get().stream().toList(), List.of(WEIGHT, CELLS), keys)
                .<Parameter<?>>flatMap(List::stream)
                .filter(keys::contains)
                .findFirst();
    }

    /** Some pages show a variant of the method, and it is for that variant that a key has to matter. */
    public static boolean applies(Parameter<?> key, Experiment e, Tab tab) {
        Experiment shown = tab.screen() == Screen.SMOOTHING
                ? MethodKeys.smootherAlone(e)
                : tab.screen() == Screen.GRIDS && e.get(CYCLE) == CycleKind.NONE ? e.without(CYCLE) : e;
        return key.appliesTo(
                tab == Tab.ALGEBRAIC && key.equals(STRENGTH) ? shown.with(COARSENING, Coarsening.ALGEBRAIC) : shown);
    }

    /** The weights that are a click away: undamped, the usual one, and one that is too large. */
    static List<String> weights(Experiment e) {
        SmootherKind smoother = e.get(SMOOTHER);
        if (smoother.isOrdered()) {
            return List.of("2/3", "1", "1.2", "1.8");
        }
        double scale = smoother == SmootherKind.RICHARDSON ? 0.5 / e.dimension() : 1;
        return DoubleStream.of(
                        0.5 * scale, 2.0 / 3 * scale, e.dimension() == 2 ? 0.8 * scale : scale, scale, 1.2 * scale)
                .distinct()
                .mapToObj(WEIGHT.type()::text)
                .toList();
    }

    static double largestWeight(Experiment e) {
        return e.get(SMOOTHER).isOrdered()
                ? 2
                : e.get(SMOOTHER) == SmootherKind.RICHARDSON ? 0.75 / e.dimension() : 1.5;
    }
}
