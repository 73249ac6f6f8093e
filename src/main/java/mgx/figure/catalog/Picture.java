package mgx.figure.catalog;

import static mgx.figure.view.ViewKeys.ARITHMETIC;
import static mgx.figure.view.ViewKeys.ARRANGEMENT;
import static mgx.figure.view.ViewKeys.DEPTH;
import static mgx.figure.view.ViewKeys.FIT;
import static mgx.figure.view.ViewKeys.HIERARCHICAL;
import static mgx.figure.view.ViewKeys.LEVEL;
import static mgx.figure.view.ViewKeys.LOGARITHMIC;
import static mgx.figure.view.ViewKeys.MODE;
import static mgx.figure.view.ViewKeys.QUANTITY;
import static mgx.figure.view.ViewKeys.RED_BLACK;
import static mgx.figure.view.ViewKeys.SURFACE;
import static mgx.figure.view.ViewKeys.VALUES;
import static mgx.figure.view.ViewKeys.WORK;
import static mgx.figure.view.ViewKeys.WORST_CASE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import mgx.experiment.Experiment;
import mgx.experiment.GridKeys;
import mgx.experiment.ProblemKeys;
import mgx.figure.adaptive.AdaptationFigure;
import mgx.figure.adaptive.EfficiencyChart;
import mgx.figure.adaptive.SmoothedFigure;
import mgx.figure.compare.SweepCurves;
import mgx.figure.cycle.AlgorithmFigure;
import mgx.figure.cycle.ConvergenceCurves;
import mgx.figure.cycle.ConvergenceFigure;
import mgx.figure.cycle.CycleFigure;
import mgx.figure.cycle.LevelsFigure;
import mgx.figure.edges.EdgeBasisFigure;
import mgx.figure.edges.EdgeParts;
import mgx.figure.grids.CoarseSpaceFigures;
import mgx.figure.grids.CoefficientFigure;
import mgx.figure.grids.EquationFigure;
import mgx.figure.grids.HatFigure;
import mgx.figure.grids.LevelTables;
import mgx.figure.grids.MatrixFigure;
import mgx.figure.grids.MeshFigure;
import mgx.figure.grids.Selection;
import mgx.figure.grids.SidesFigure;
import mgx.figure.grids.SplittingFigure;
import mgx.figure.grids.Stars;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Notice;
import mgx.figure.smoothing.AliasingFigure;
import mgx.figure.smoothing.DampingFigure;
import mgx.figure.smoothing.FieldFigure;
import mgx.figure.smoothing.SingleModes;
import mgx.figure.smoothing.SpectrumFigure;
import mgx.figure.smoothing.StringFigure;
import mgx.figure.stage.FineErrorFigure;
import mgx.figure.stage.StepFigure;
import mgx.figure.theory.BlockFigure;
import mgx.figure.theory.ClassicalFigures;
import mgx.figure.theory.Factors;
import mgx.figure.theory.SignsFigure;
import mgx.figure.theory.SubspaceFigures;
import mgx.figure.theory.SymbolFigure;
import mgx.figure.theory.TauFigure;
import mgx.figure.view.Clock;
import mgx.figure.view.Subject;
import mgx.figure.view.ViewKey;
import mgx.figure.view.ViewKeys;
import mgx.numerics.Choice;
import mgx.numerics.InputException;

/** Every picture that a screen, a lesson or {@code mgx export} can name. */
@SuppressWarnings("ImmutableEnumChecker") // The lists are unmodifiable and the functions hold no state.
public enum Picture implements Choice {
    FIELD("Field", true, FieldFigure::of, QUANTITY, SURFACE, FIT),
    SPECTRUM("Modes of the error", true, SpectrumFigure::new, LOGARITHMIC),
    DAMPING("Damping factors", false, DampingFigure::of),
    MODES("Single modes", true, SingleModes::of),
    ALIASING("Aliasing", false, AliasingFigure::of, MODE),
    STRING("Loaded string", true, StringFigure::new),
    STEP("Step", true, StepFigure::new, VALUES, ARITHMETIC),
    FINE_ERROR("Fine-grid error", true, FineErrorFigure::new),
    EQUATION("Equation", false, EquationFigure::of),
    CYCLE("Cycle", true, CycleFigure::of),
    ALGORITHM("Algorithm", true, AlgorithmFigure::new),
    LEVELS("Levels", true, LevelsFigure::new),
    RESIDUAL("Convergence", true, ConvergenceFigure::of, WORST_CASE, WORK),
    TAU("τ correction", true, TauFigure::of),
    SIGNS("Eigenvalues by level", false, SignsFigure::new),
    PARTS("Gradient and rest", true, EdgeParts::split),
    HALVES("The two halves of the sweep", true, EdgeParts::halves),
    ADAPTATION("Adaptation", true, AdaptationFigure::new),
    EFFICIENCY("Error against unknowns", true, EfficiencyChart::of),
    SMOOTHED("Smoothed vertices", true, SmoothedFigure::new),
    MESH("Meshes", false, MeshFigure::new, ARRANGEMENT, RED_BLACK),
    SIDES("Sides", false, SidesFigure::new),
    HAT(
            "Hat function",
            false,
            subject -> subject.experiment().onEdges() ? new EdgeBasisFigure(subject) : new HatFigure(subject),
            LEVEL),
    STENCILS("Stencils", false, Stars::of),
    MATRICES("Matrices", false, MatrixFigure::of, LEVEL, ViewKeys.MATRICES, HIERARCHICAL),
    ROUND_TRIP("Down and back up", false, subject -> new CoarseSpaceFigures(subject).roundTrip(), DEPTH),
    SPLIT("Coarse part and rest", false, subject -> new CoarseSpaceFigures(subject).split()),
    COEFFICIENT("Coefficient", false, CoefficientFigure::of),
    SIZES(
            "Sizes of the levels",
            false,
            subject -> LevelTables.sizes(subject.whole().multilevel().hierarchy(), subject.view())),
    SPLITTING("Coarse and fine nodes", true, SplittingFigure::of),
    INTERPOLATION("Interpolation weights", false, Stars::interpolation),
    ALGEBRAIC_SIZES(
            "Algebraic levels",
            false,
            subject -> LevelTables.sizes(subject.whole().algebraic().hierarchy(), subject.view())),
    ERRORS("Errors on each level", false, LevelTables::errorChart),
    ERROR_TABLE("Orders of accuracy", false, LevelTables::errorTable),
    FACTORS("Predicted and measured", false, Factors::of),
    SYMBOL("Symbol of the smoother", false, SymbolFigure::smoother),
    TWO_GRID_SYMBOL("Two-grid symbol", false, SymbolFigure::twoGrid),
    BLOCK("Coupled modes", false, BlockFigure::of, MODE),
    EIGENVALUES("Eigenvalues", false, subject -> new ClassicalFigures(subject).eigenvalues()),
    NORMS("Norms", false, subject -> new ClassicalFigures(subject).norms()),
    CORRECTION_NORM("Correction after smoothing", false, subject -> new ClassicalFigures(subject).corrected()),
    SMOOTHING_PROPERTY("Smoothing property", false, subject -> new ClassicalFigures(subject).smoothingProperty()),
    APPROXIMATION_PROPERTY(
            "Approximation property", false, subject -> new ClassicalFigures(subject).approximationProperty()),
    CONTRACTION("Contraction on each level", false, subject -> new ClassicalFigures(subject).contraction()),
    BOUNDS("Bounds", false, subject -> new ClassicalFigures(subject).bounds()),
    STABILITY("Stable decomposition", false, SubspaceFigures::stability),
    CONDITION("Eigenvalues of A", false, SubspaceFigures::spectrum),
    MISSED("What the coarse space misses", false, SubspaceFigures::missed),
    FAMILY("Family of 1D problems", false, SubspaceFigures::family),
    STUDY(
            "Study",
            false,
            subject -> SweepCurves.of(
                    subject.await(subject.get(ViewKeys.STUDY).results()), Optional.of(subject.get(ViewKeys.STUDY))),
            ViewKeys.STUDY);

    private final String label;
    private final boolean timed;
    private final Function<Subject, Figure> maker;
    private final List<ViewKey<?>> keys;

    Picture(String label, boolean timed, Function<Subject, Figure> maker, ViewKey<?>... keys) {
        this.label = label;
        this.timed = timed;
        this.maker = maker;
        this.keys = List.of(keys);
    }

    @Override
    public String label() {
        return label;
    }

    /** Whether it changes with the position on the timeline. */
    public boolean isTimed() {
        return timed;
    }

    /** Throws an {@link InputException} where the picture does not exist for the subject. */
    public Figure of(Subject subject) {
        return maker.apply(subject);
    }

    /** The figure, or in its place the reason why there is none. */
    public Figure orNotice(Subject subject) {
        try {
            return of(subject);
        } catch (InputException absent) {
            return new Notice(absent.describe());
        }
    }

    /** The choices that its card offers, each with its range for this subject. */
    public List<ViewControl> controls(Subject subject) {
        List<ViewControl> controls = new ArrayList<>();
        if (this == RESIDUAL && !subject.view().span().isWhole()) {
            controls.add(new ViewControl.Reset("Zoom out", List.of(ViewKeys.CHART_FROM, ViewKeys.CHART_TO)));
        }
        keys.stream().filter(key -> offers(key, subject)).forEach(key -> controls.add(control(key, subject)));
        return controls;
    }

    private boolean offers(ViewKey<?> key, Subject subject) {
        Experiment e = subject.experiment();
        if (key.equals(QUANTITY)) {
            return subject.clock() != Clock.SWEEPS;
        }
        if (key.equals(HIERARCHICAL)) {
            return !GridKeys.onCells(e) && !e.onEdges();
        }
        if (key.equals(SURFACE)) {
            return e.dimension() == 2 && !e.onMatrix() && !e.onEdges();
        }
        if (key.equals(VALUES)) {
            return StepFigure.hasRoomForValues(e);
        }
        if (key.equals(WORST_CASE)) {
            return ConvergenceCurves.isSlowToMeasure(subject.lab());
        }
        return !(key.equals(MODE) && this == BLOCK && e.dimension() == 2);
    }

    private ViewControl control(ViewKey<?> key, Subject subject) {
        if (key.equals(MODE)) {
            int half = (this == ALIASING
                            ? AliasingFigure.cells(subject.experiment())
                            : subject.experiment().count(ProblemKeys.CELLS))
                    / 2;
            return new ViewControl.Count(
                    MODE,
                    1,
                    half,
                    Math.min(half, subject.view().find(MODE).orElse(this == ALIASING ? 3L : Math.max(1L, half / 2))));
        }
        if (key.equals(LEVEL) || key.equals(DEPTH)) {
            Selection selection = Selection.of(subject);
            int top = selection.hierarchy().top();
            return key.equals(LEVEL)
                    ? new ViewControl.Count(LEVEL, 0, top, selection.level())
                    : new ViewControl.Count(DEPTH, 1, Math.max(1, top), Math.min(Math.max(1, top), subject.get(DEPTH)));
        }
        return new ViewControl.Plain(key);
    }
}
