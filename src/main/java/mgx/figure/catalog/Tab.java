package mgx.figure.catalog;

import static mgx.figure.catalog.Picture.ALGEBRAIC_SIZES;
import static mgx.figure.catalog.Picture.ALGORITHM;
import static mgx.figure.catalog.Picture.APPROXIMATION_PROPERTY;
import static mgx.figure.catalog.Picture.BLOCK;
import static mgx.figure.catalog.Picture.CONTRACTION;
import static mgx.figure.catalog.Picture.CORRECTION_NORM;
import static mgx.figure.catalog.Picture.CYCLE;
import static mgx.figure.catalog.Picture.DAMPING;
import static mgx.figure.catalog.Picture.ERRORS;
import static mgx.figure.catalog.Picture.ERROR_TABLE;
import static mgx.figure.catalog.Picture.FACTORS;
import static mgx.figure.catalog.Picture.FIELD;
import static mgx.figure.catalog.Picture.HAT;
import static mgx.figure.catalog.Picture.INTERPOLATION;
import static mgx.figure.catalog.Picture.LEVELS;
import static mgx.figure.catalog.Picture.MESH;
import static mgx.figure.catalog.Picture.NORMS;
import static mgx.figure.catalog.Picture.RESIDUAL;
import static mgx.figure.catalog.Picture.ROUND_TRIP;
import static mgx.figure.catalog.Picture.SIZES;
import static mgx.figure.catalog.Picture.SMOOTHING_PROPERTY;
import static mgx.figure.catalog.Picture.SPECTRUM;
import static mgx.figure.catalog.Picture.SPLIT;
import static mgx.figure.catalog.Picture.SPLITTING;
import static mgx.figure.catalog.Picture.STENCILS;
import static mgx.figure.catalog.Picture.SYMBOL;
import static mgx.figure.catalog.Picture.TWO_GRID_SYMBOL;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import mgx.experiment.Experiment;
import mgx.experiment.GridKeys;
import mgx.experiment.MethodKeys;
import mgx.experiment.ProblemKeys;
import mgx.experiment.TermKeys;
import mgx.experiment.advice.Advice;
import mgx.experiment.run.Run;
import mgx.experiment.run.Status;
import mgx.experiment.run.Verdict;
import mgx.experiment.theory.Finding;
import mgx.experiment.timeline.Captions;
import mgx.experiment.timeline.Moment;
import mgx.figure.grids.SplittingFigure;
import mgx.figure.view.Clock;
import mgx.figure.view.Subject;
import mgx.figure.view.View;
import mgx.figure.view.ViewKeys;
import mgx.numerics.Choice;
import mgx.numerics.smoother.SmootherKind;

/** The pages of the screens. A lesson names one as its {@code screen}. */
public enum Tab implements Choice {
    SMOOTHING(Screen.SMOOTHING, "Sweeps", Clock.SWEEPS, ""),
    MODES(
            Screen.SMOOTHING,
            "Single modes",
            Clock.SWEEPS,
            "Each mode is smoothed by itself. Click the damping plot to add a mode or to remove it."),
    ALIASING(
            Screen.SMOOTHING,
            "Aliasing",
            Clock.STILL,
            "Change k to see which oscillatory mode passes for each smooth one."),
    STAGE(Screen.CYCLES, "Steps", Clock.STEPS, ""),
    CYCLES(Screen.CYCLES, "Overview", Clock.STEPS, ""),
    GRIDS(
            Screen.GRIDS,
            "Meshes",
            Clock.STILL,
            "Click a vertex to see its hat function and its stencils. The wheel zooms, and dragging pans. H is the coarse spacing."),
    BOUNDARY(
            Screen.GRIDS,
            "Sides",
            Clock.STILL,
            "Click a side to change its condition: Dirichlet, then Neumann, then periodic."),
    MATRICES(
            Screen.GRIDS,
            "Matrices",
            Clock.STILL,
            "Point at an entry to light up its vertices, or at a vertex to light up its row and column. H is the coarse spacing."),
    COARSE_SPACE(
            Screen.GRIDS,
            "Coarse space",
            Clock.STILL,
            "Draw on the first picture to see what a coarse grid keeps of your function."),
    COEFFICIENT(
            Screen.GRIDS,
            "Coefficient",
            Clock.STILL,
            "The coefficient c, and the levels that the method builds for it."),
    ALGEBRAIC(Screen.GRIDS, "Algebraic", Clock.CHOICES, ""),
    ADAPTIVE(Screen.GRIDS, "Adaptive", Clock.ROUNDS, ""),
    ACCURACY(
            Screen.GRIDS,
            "Accuracy",
            Clock.STILL,
            "Solid lines are the errors of each level's discrete solution, and dashed lines those after one pass of full multigrid."),
    THEORY(
            Screen.THEORY,
            "Fourier analysis",
            Clock.STILL,
            "Fourier analysis puts the method on an infinite grid, where it acts on each wave and its harmonics alone."),
    EIGENVALUES(
            Screen.THEORY,
            "Eigenvalues",
            Clock.STILL,
            "On a small grid the smoother, the coarse correction and the cycle can be written out as matrices."),
    BOUNDS(
            Screen.THEORY,
            "Bounds",
            Clock.STILL,
            "The smoothing property times the approximation property bounds the two-grid norm, and h cancels."),
    SUBSPACES(
            Screen.THEORY,
            "Subspaces",
            Clock.STILL,
            "How much of each eigenvector the coarse space holds, and how cheaply an error splits into parts from the levels."),
    COMPARE(
            Screen.COMPARE,
            "Pinned runs",
            Clock.STILL,
            "Pin the current run, change something, and pin again. The wheel zooms the chart, and a double click resets it."),
    SIDE_BY_SIDE(Screen.COMPARE, "Side by side", Clock.STEPS, ""),
    SWEEP(
            Screen.COMPARE,
            "Sweep",
            Clock.STILL,
            "A range is FROM:TO:STEP, or FROM:TO:x2 for doubling. A list is a, b, c."),
    STUDIES(
            Screen.COMPARE,
            "Studies",
            Clock.STILL,
            "Ready-made sweeps on the 2D model problem. Click a point to open its experiment."),
    RACE(Screen.COMPARE, "Race", Clock.STILL, "Six methods, one problem, and the same time on the clock for each."),
    PUBLISHED(Screen.COMPARE, "Published tables", Clock.STILL, "Click a cell to open its experiment."),
    DIAGNOSE(
            Screen.CODE,
            "Diagnose",
            Clock.STILL,
            "Set the experiment to what you meant to program. We read only your numbers, and never run your code."),
    KIT(Screen.CODE, "Kit", Clock.STILL, "Write a V-cycle in six small functions. Each turns green when it is right.");

    private final Screen screen;
    private final String label;
    private final Clock clock;
    private final String hint;

    Tab(Screen screen, String label, Clock clock, String hint) {
        this.screen = screen;
        this.label = label;
        this.clock = clock;
        this.hint = hint;
    }

    public Screen screen() {
        return screen;
    }

    @Override
    public String label() {
        return label;
    }

    public Clock clock() {
        return clock;
    }

    /** The caption of a page that has no steps to tell of. */
    public String hint() {
        return hint;
    }

    /** Whether its hint tells what to click, which is nothing for an audience to read. */
    public boolean hintsAtTheMouse() {
        return Set.of(MODES, ALIASING, GRIDS, BOUNDARY, MATRICES, COARSE_SPACE, COMPARE, SWEEP, STUDIES, PUBLISHED)
                .contains(this);
    }

    /** Its pictures. Most pages of Compare build their own. */
    public Plan plan() {
        return switch (this) {
            case SMOOTHING -> Plan.of(FIELD, SPECTRUM, DAMPING, RESIDUAL).withBeneath(3);
            case MODES -> Plan.of(Picture.MODES, DAMPING);
            case ALIASING -> Plan.of(Picture.ALIASING);
            case STAGE ->
                Plan.of(Picture.STEP, Picture.FINE_ERROR, CYCLE, ALGORITHM, RESIDUAL)
                        .withBeneath(2);
            case CYCLES ->
                Plan.ofRows(List.of(List.of(CYCLE, ALGORITHM, SPECTRUM), List.of(LEVELS, FIELD, RESIDUAL)))
                        .ledBy(FIELD, CYCLE, RESIDUAL);
            case GRIDS -> Plan.of(MESH, HAT, STENCILS);
            case BOUNDARY -> Plan.of(Picture.SIDES, MESH);
            case MATRICES -> Plan.of(Picture.MATRICES, MESH);
            case COARSE_SPACE -> Plan.of(ROUND_TRIP, SPLIT);
            case COEFFICIENT -> Plan.of(Picture.COEFFICIENT, SIZES);
            case ALGEBRAIC -> Plan.of(SPLITTING, INTERPOLATION, ALGEBRAIC_SIZES);
            case ADAPTIVE -> Plan.of(Picture.ADAPTATION, Picture.EFFICIENCY);
            case ACCURACY -> Plan.of(ERRORS, ERROR_TABLE);
            case THEORY -> Plan.of(SYMBOL, FACTORS, TWO_GRID_SYMBOL, BLOCK).withBeneath(3);
            case EIGENVALUES -> Plan.of(Picture.EIGENVALUES, NORMS, CORRECTION_NORM);
            case BOUNDS ->
                Plan.of(CONTRACTION, Picture.BOUNDS, SMOOTHING_PROPERTY, APPROXIMATION_PROPERTY)
                        .withBeneath(3);
            case SUBSPACES -> Plan.of(Picture.MISSED, Picture.STABILITY, Picture.CONDITION, Picture.FAMILY);
            case SIDE_BY_SIDE -> Plan.of(FIELD, CYCLE);
            case COMPARE, SWEEP, STUDIES, RACE, PUBLISHED, DIAGNOSE, KIT -> Plan.NONE;
        };
    }

    /** A mesh or a matrix has no modes, and their pictures leave their room to the others. Some terms bring a picture. */
    public Plan plan(Experiment e) {
        if (this == STAGE && TermKeys.isNonlinear(e)) {
            return Plan.of(Picture.STEP, Picture.FINE_ERROR, CYCLE, ALGORITHM, RESIDUAL, Picture.TAU)
                    .withBeneath(2);
        }
        if (this == THEORY && e.onGrid() && e.get(ProblemKeys.REACTION).at(0, 0) < 0) {
            return Plan.of(Picture.SIGNS, FACTORS, SYMBOL);
        }
        if (e.onGrid()) {
            return plan();
        }
        if (e.onEdges() && this == SMOOTHING) {
            return Plan.of(
                            e.get(MethodKeys.SMOOTHER) == SmootherKind.HIPTMAIR ? Picture.HALVES : FIELD,
                            Picture.PARTS,
                            RESIDUAL)
                    .withBeneath(2);
        }
        if (e.isAdaptive() && this == ACCURACY) {
            return Plan.of(Picture.EFFICIENCY, Picture.ADAPTATION);
        }
        if (this == STAGE && (e.onEdges() || e.isAdaptive())) {
            return Plan.of(Picture.STEP, e.onEdges() ? Picture.PARTS : Picture.SMOOTHED, CYCLE, ALGORITHM, RESIDUAL)
                    .withBeneath(2);
        }
        return switch (this) {
            case CYCLES ->
                Plan.ofRows(List.of(
                                List.of(CYCLE, ALGORITHM, RESIDUAL),
                                List.of(e.isAdaptive() ? Picture.SMOOTHED : LEVELS, FIELD)))
                        .ledBy(FIELD, CYCLE, RESIDUAL);
            case SMOOTHING -> Plan.of(FIELD, RESIDUAL);
            default -> plan();
        };
    }

    /** The view that a page starts from. */
    public View view() {
        return switch (this) {
            case MATRICES -> View.DEFAULT.with(ViewKeys.ARRANGEMENT, ViewKeys.Arrangement.PAIR);
            case BOUNDARY -> View.DEFAULT.with(ViewKeys.ARRANGEMENT, ViewKeys.Arrangement.PAIR);
            case MODES -> View.DEFAULT.with(ViewKeys.MODES, "");
            default -> View.DEFAULT;
        };
    }

    /** The page on which a picture shows the experiment's own method. */
    public static Tab homeOf(Picture picture) {
        return Stream.concat(Stream.of(CYCLES), Stream.of(values()))
                .filter(tab -> tab.plan().pictures().contains(picture))
                .findFirst()
                .orElse(picture.isTimed() ? CYCLES : THEORY);
    }

    /** The sentence under the pictures. */
    public String caption(Subject subject) {
        if (this == ACCURACY && subject.experiment().isAdaptive()) {
            return "Each point is the discrete solution on one mesh. Both curves start from the same coarse mesh.";
        }
        if (clock == Clock.STILL && subject.experiment().onEdges()) {
            return hint.replace("a vertex", "an edge")
                    .replace("vertices", "edges")
                    .replace("hat function", "basis function");
        }
        if (clock == Clock.ROUNDS) {
            return subject.roundMoment().caption();
        }
        if (clock == Clock.STILL) {
            return GridKeys.onCells(subject.experiment())
                    ? hint.replace("vertex", "cell")
                            .replace("vertices", "cells")
                            .replace("hat function", "column of P")
                    : hint;
        }
        if (clock == Clock.CHOICES) {
            return SplittingFigure.of(subject).description();
        }
        Moment moment = subject.moment();
        Optional<Run> ended = subject.lab()
                .run()
                .known()
                .flatMap(Finding::found)
                .filter(run -> moment.position() > 0
                        && moment.position() == subject.positions().length());
        return ended.map(run -> ending(run, subject))
                .orElseGet(() -> this == MODES
                        ? hint
                        : clock == Clock.SWEEPS
                                ? Captions.ofSweeps(moment, subject.lab().start())
                                : Captions.of(moment, subject.lab().setup()));
    }

    private static String ending(Run run, Subject subject) {
        boolean failed = run.status() == Status.DIVERGED
                || (run.status() != Status.CONVERGED
                        && Advice.isNeeded(run, subject.lab().setup()));
        Optional<String> more = failed
                ? subject.lab().advice().known().flatMap(Finding::found).map(Advice::cause)
                : Verdict.discretizationReached(run, subject.lab().setup());
        return (Verdict.of(run, subject.experiment()) + " " + more.orElse("")).strip();
    }
}
