package mgx.ui.board;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import mgx.experiment.Experiment;
import mgx.experiment.GridKeys;
import mgx.experiment.ProblemKeys;
import mgx.experiment.edit.Adaptivity;
import mgx.experiment.edit.FirstError;
import mgx.experiment.edit.Sketch;
import mgx.experiment.timeline.Field;
import mgx.experiment.timeline.RoundMoment;
import mgx.experiment.timeline.Snapshot;
import mgx.figure.catalog.Picture;
import mgx.figure.catalog.Tab;
import mgx.figure.paint.Box;
import mgx.figure.paint.Target;
import mgx.figure.smoothing.SingleModes;
import mgx.figure.view.Clock;
import mgx.figure.view.View;
import mgx.figure.view.ViewKey;
import mgx.figure.view.ViewKeys;
import mgx.numerics.Lazy;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Modes;
import mgx.ui.model.ScreenModel;
import mgx.ui.model.Session;

/** One press of the pointer on a picture, up to its release. What it does depends on what lay under it. */
final class GestureModel {
    private static final double CLICK_PIXELS = 4;
    private static final double RADIANS_PER_PIXEL = 0.01;

    private final Session session;
    private final Target first;
    private final boolean negative;

    /** The first error or the load, if the gesture may draw it. */
    private final Optional<Field> drawn;

    private final Lazy<Sketch> sketch;
    private Target last;
    private double travelled;

    /** A 2D brush paints positive values, or with {@code negative} the opposite. */
    GestureModel(Session session, Target first, boolean negative) {
        this.session = session;
        this.first = first;
        this.last = first;
        this.negative = negative;
        Experiment base = session.experiment().get();
        boolean load = first instanceof Target.Load;
        drawn = session.board()
                .frame()
                .get()
                .map(frame -> frame.subject().lab())
                .flatMap(lab -> load
                        ? Optional.of(new Field(
                                lab.setup().space(), lab.setup().problem().f()))
                        : lab.knownStart().map(Snapshot::error))
                .filter(field -> field.space().modes().isPresent()
                        && !session.transport().locked().get());
        sketch = new Lazy<>(
                () -> load ? Sketch.ofLoad(base, drawn.orElseThrow()) : new Sketch(base, drawn.orElseThrow()));
        drag(Optional.of(first), 0, 0);
    }

    void drag(Optional<Target> under, double dx, double dy) {
        travelled += Math.hypot(dx, dy);
        Target now = under.filter(first.getClass()::isInstance).orElse(last);
        ScreenModel screen = session.screen();
        View view = screen.view().get();
        if (now instanceof Target.Canvas to && last instanceof Target.Canvas from) {
            screen.drawing().set(screen.drawing().get().stroke(from.x(), from.y(), to.x(), to.y()));
        } else if (now instanceof Target.Load to && last instanceof Target.Load from && drawn.isPresent()) {
            draw(ViewKeys.FIELD_SCALE, to.limit(), sketch.get().line(from.x(), from.value(), to.x(), to.value()));
        } else if (now instanceof Target.Spot to && last instanceof Target.Spot from && drawn.isPresent()) {
            draw(
                    ViewKeys.FIELD_SCALE,
                    to.limit(),
                    drawn.get().space().dimension() == 1
                            ? sketch.get().line(from.x(), from.value(), to.x(), to.value())
                            : sketch.get()
                                    .stroke(from.x(), from.y(), to.x(), to.y(), negative ? -to.value() : to.value()));
        } else if (now instanceof Target.Mode bar && bar.amplitude().isPresent() && drawn.isPresent()) {
            double amplitude = bar.amplitude().getAsDouble();
            draw(
                    ViewKeys.SPECTRUM_SCALE,
                    bar.limit(),
                    sketch.get()
                            .amplitude(
                                    ((Target.Mode) first).mode(),
                                    Math.abs(amplitude) < bar.limit() / 30 ? 0 : amplitude));
        } else if (now instanceof Target.Time time) {
            session.transport().seek(time.position());
        } else if (now instanceof Target.History chart && chart.span().isWhole()) {
            session.transport().seek(chart.time().position());
        } else if (first instanceof Target.History chart && travelled > CLICK_PIXELS) {
            screen.view().set(view.with(view.span().moved(-dx / chart.plot().width())));
        } else if (first instanceof Target.Orbit) {
            screen.view()
                    .set(view.with(ViewKeys.AZIMUTH, view.get(ViewKeys.AZIMUTH) + dx * RADIANS_PER_PIXEL)
                            .with(
                                    ViewKeys.ELEVATION,
                                    Math.max(
                                            0.05,
                                            Math.min(1.5, view.get(ViewKeys.ELEVATION) + dy * RADIANS_PER_PIXEL))));
        } else if (first instanceof Target.Atlas atlas && travelled > CLICK_PIXELS) {
            screen.view().set(panned(view, atlas.fitted(), view.get(ViewKeys.ZOOM), -dx, -dy));
        }
        last = now;
    }

    /** The scale holds still under the pointer, or the drawing would run away from it. */
    private void draw(ViewKey<Double> scale, double limit, Experiment changed) {
        if (session.transport().wanted().get() > 0) {
            session.messages()
                    .tell("You are drawing the " + (first instanceof Target.Load ? "load" : "first error")
                            + ", so the run starts again.");
        }
        session.experiment().change(changed, this);
        session.screen().set(scale, limit);
        session.transport().restart(0);
    }

    void release() {
        ScreenModel screen = session.screen();
        screen.view().set(screen.view().get().without(ViewKeys.FIELD_SCALE, ViewKeys.SPECTRUM_SCALE));
        if (travelled > CLICK_PIXELS) {
            return;
        }
        Target clicked = first instanceof Target.Atlas atlas ? atlas.linked() : first;
        if (clicked instanceof Target.Vertex vertex) {
            screen.view()
                    .set(screen.view()
                            .get()
                            .with(ViewKeys.LEVEL, (long) vertex.level())
                            .with(ViewKeys.NODE, (long) vertex.node()));
        } else if (clicked instanceof Target.Pick pick) {
            explain(pick);
        } else if (clicked instanceof Target.Triangle triangle) {
            mark(triangle);
        } else if (clicked instanceof Target.Wall wall) {
            session.experiment().type(GridKeys.of(wall.side()), wall.next().key());
        } else if (clicked instanceof Target.History chart) {
            session.transport().seek(chart.time().position());
        } else if (clicked instanceof Target.Setting setting && screen.tab().get() == Tab.SWEEP) {
            session.visit(setting.experiment());
        } else if (clicked instanceof Target.Setting setting && !screen.isDirected()) {
            session.open(setting.experiment());
        } else if (clicked instanceof Target.Mode mode
                && mode.amplitude().isEmpty()
                && screen.tab().get().clock() == Clock.SWEEPS) {
            drawn.flatMap(field -> field.space().modes())
                    .map(Modes::grid)
                    .filter(grid -> mode.mode() < grid.size())
                    .ifPresent(grid -> choose(grid, mode.mode()));
        }
    }

    private void mark(Target.Triangle clicked) {
        if (session.transport().locked().get() || clicked.mesh().refinements() >= ProblemKeys.MOST_REFINEMENTS) {
            return;
        }
        if (!session.experiment().get().isAdaptive()) {
            session.messages().tell("All pages now use this adaptive mesh. Undo takes that back.");
        }
        Experiment adaptive = Adaptivity.nearest(session.experiment().get());
        session.experiment().change(Adaptivity.toggled(adaptive, clicked.mesh(), clicked.triangle()));
        if (session.screen().tab().get().clock() == Clock.ROUNDS) {
            session.transport().restart(RoundMoment.marking(clicked.mesh().refinements()));
        }
    }

    /** The arithmetic is in the picture of the step, so a page without that picture gives way to the one that has it. */
    private void explain(Target.Pick pick) {
        ScreenModel screen = session.screen();
        if (!screen.plan().pictures().contains(Picture.STEP)) {
            if (screen.imposed().isPresent() || screen.tab().get() != Tab.CYCLES) {
                return;
            }
            screen.show(Tab.STAGE);
        }
        screen.view()
                .set(screen.view()
                        .get()
                        .with(ViewKeys.LEVEL, (long) pick.level())
                        .with(ViewKeys.NODE, (long) pick.node())
                        .without(ViewKeys.ARITHMETIC));
    }

    private void choose(Grid grid, int mode) {
        if (session.screen().plan().pictures().contains(Picture.MODES)) {
            session.screen()
                    .view()
                    .set(SingleModes.toggled(session.screen().view().get(), grid, mode));
        } else {
            session.experiment().change(FirstError.mode(session.experiment().get(), grid, mode));
            session.transport().restart(0);
        }
    }

    /** Zooms a mesh, and keeps the point under the pointer where it is. */
    static View zoomed(View view, Box fitted, double x, double y, double factor) {
        double before = view.get(ViewKeys.ZOOM);
        double zoom = Math.max(1, Math.min(2_000, before * factor));
        return panned(
                view,
                fitted,
                zoom,
                (x - fitted.centreX()) * (zoom / before - 1),
                (y - fitted.centreY()) * (zoom / before - 1));
    }

    private static View panned(View view, Box fitted, double zoom, double dx, double dy) {
        DoubleUnaryOperator inside = centre -> zoom == 1 ? 0.5 : Math.max(0, Math.min(1, centre));
        return view.with(ViewKeys.ZOOM, zoom)
                .with(ViewKeys.PAN_X, inside.applyAsDouble(view.get(ViewKeys.PAN_X) + dx / zoom / fitted.width()))
                .with(
                        ViewKeys.PAN_Y,
                        fitted.height() <= 1
                                ? 0.5
                                : inside.applyAsDouble(view.get(ViewKeys.PAN_Y) + dy / zoom / fitted.height()));
    }
}
