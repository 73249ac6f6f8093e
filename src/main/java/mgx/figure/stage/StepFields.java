package mgx.figure.stage;

import mgx.experiment.MethodKeys;
import mgx.experiment.timeline.Field;
import mgx.experiment.timeline.Moment;
import mgx.experiment.timeline.Quantity;
import mgx.experiment.timeline.Snapshot;
import mgx.figure.space.Magnification;
import mgx.figure.space.Scales;
import mgx.figure.view.Subject;
import mgx.numerics.cycle.Krylov;
import mgx.numerics.cycle.Step;

/** The two fields that show a step: the one that it starts from, and the one that it leaves. */
record StepFields(String title, FieldPane source, FieldPane result) {
    /** With {@code computed}, steps that change u show u itself, and not the error that they remove. */
    static StepFields of(Subject subject, Moment moment, boolean computed) {
        String outer = MethodKeys.outer(subject.experiment()).name();
        boolean hasError =
                moment.active().after().hasError() && moment.active().before().hasError();
        return new Maker(moment, new Scales(subject, moment), computed || !hasError, outer).fields();
    }

    private record Maker(Moment moment, Scales scales, boolean computed, String outer) {
        StepFields fields() {
            if (moment.step().isEmpty()) {
                return new StepFields(
                        "Before the first step",
                        approximation("First guess u", moment.level()),
                        moment.fine().after().hasError()
                                ? error("Error e")
                                : residual(
                                        "Residual r",
                                        moment.level(),
                                        moment.fine().after().residual()));
            }
            Step step = moment.step().get();
            int level = step.level();
            Snapshot after = moment.active().after();
            String place = ", " + step.place();
            return switch (step.action()) {
                case PRE_SMOOTH -> change("Pre-smoothing" + place);
                case POST_SMOOTH -> change("Post-smoothing" + place);
                case COARSEST_SMOOTH -> change("Coarsest sweep" + place);
                case FMG_START ->
                    new StepFields(
                            "Start from zero" + place, load(level, after), approximation("First guess u", level));
                case ACCELERATE -> change(outer + "'s step" + place);
                case INJECT ->
                    new StepFields("Injection" + place, approximation("Injected ũ", level), load(level, after));
                case SUBTRACT ->
                    new StepFields(
                            "Coarse correction" + place,
                            pane(
                                    "Coarse solution u",
                                    level,
                                    moment.active().before().approximation(),
                                    scales.of(Quantity.APPROXIMATION)),
                            approximation("u − ũ", level));
                case RESIDUAL ->
                    new StepFields(
                            "Residual" + place,
                            approximation("Approximation u", level),
                            grown(residual("Residual r", level, after.residual())));
                case RESTRICT -> {
                    FieldPane fine = residual(
                            "Residual r", level + 1, moment.on(level + 1).residual());
                    yield new StepFields(
                            "Restriction" + place,
                            fine,
                            pane("Right-hand side f", level, after.rightHandSide(), fine.scale()));
                }
                case SOLVE ->
                    new StepFields(
                            "Direct solve" + place,
                            residual("Right-hand side f", level, after.rightHandSide()),
                            grown(approximation("Solution u", level)));
                case FMG_SOLVE ->
                    new StepFields(
                            "Direct solve" + place, load(level, after), grown(approximation("Solution u", level)));
                case PROLONG -> {
                    Field solution = moment.on(level - 1).approximation();
                    double error = after.hasError() ? after.error().peak() : 0;
                    Magnification both = scales.of(Quantity.ERROR).showing(Math.max(solution.peak(), error));
                    boolean fas = after.operator().nonlinear().isPresent();
                    FieldPane coarse = pane(fas ? "Coarse correction" : "Coarse solution u", level - 1, solution, both);
                    FieldPane fine = pane("Correction c", level, after.field(Quantity.CORRECTION), coarse.scale());
                    yield new StepFields(
                            "Prolongation" + place,
                            coarse,
                            after.hasError() ? fine.against("error to remove", after.error()) : fine);
                }
                case FMG_INTERPOLATE ->
                    new StepFields(
                            "Interpolation" + place,
                            approximation("Coarse solution u", level - 1),
                            approximation("First guess u", level));
                case CORRECT ->
                    new StepFields(
                            "Correction" + place,
                            correction("Correction c"),
                            change("").result());
                case SCALE ->
                    new StepFields(
                            "Scaling" + place,
                            residual(
                                    "Residual r",
                                    level,
                                    moment.active().before().residual()),
                            grown(correction("Change of u")));
                case PRECONDITION ->
                    new StepFields(
                            outer + (outer.equals(Krylov.GMRES.name()) ? "'s basis vector" : "'s residual") + place,
                            pane(
                                    "Approximation u",
                                    level,
                                    moment.fine().after().approximation(),
                                    scales.of(Quantity.APPROXIMATION)),
                            grown(residual(
                                    outer.equals(Krylov.GMRES.name()) ? "Basis vector v" : "Residual r",
                                    level,
                                    after.rightHandSide())));
            };
        }

        /** A lit vertex of a curve stands at its value, so the upper curve must be u, which the arithmetic reads. */
        private boolean showsWhatIsRead() {
            return moment.active().after().space().dimension() == 1;
        }

        /** Before and after share their scale as long as both can be seen on it. */
        private StepFields change(String title) {
            Quantity quantity = computed ? Quantity.APPROXIMATION : Quantity.ERROR;
            String name = computed ? "u" : "Error";
            Field before = moment.active().before().field(quantity);
            Field after = moment.active().after().field(quantity);
            Magnification held = computed ? scales.ofApproximation(moment.level()) : scales.of(quantity);
            Magnification both = held.showing(Math.max(before.peak(), after.peak()));
            return new StepFields(
                    title,
                    showsWhatIsRead() && !computed
                            ? pane(
                                    "u before",
                                    moment.level(),
                                    moment.active().before().approximation(),
                                    scales.ofApproximation(moment.level()))
                            : pane(name + " before", moment.level(), before, both),
                    pane(name + " after", moment.level(), after, both)
                            .growingFrom(before)
                            .against(computed ? "u before" : "error before", before));
        }

        private FieldPane load(int level, Snapshot state) {
            return pane(
                    "Right-hand side f",
                    level,
                    state.rightHandSide(),
                    Magnification.of(state.rightHandSide().peak(), 0));
        }

        private FieldPane error(String name) {
            return pane(name, moment.level(), moment.active().after().error(), scales.of(Quantity.ERROR));
        }

        private FieldPane correction(String name) {
            return pane(name, moment.level(), moment.after(Quantity.CORRECTION), scales.of(Quantity.ERROR));
        }

        private FieldPane approximation(String name, int level) {
            Snapshot state = moment.step().isEmpty() ? moment.fine().after() : moment.on(level);
            return pane(name, level, state.approximation(), scales.ofApproximation(level));
        }

        private FieldPane residual(String name, int level, Field field) {
            // Residuals differ by orders of magnitude from step to step, so no scale could hold still for them.
            return pane(name, level, field, scales.of(Quantity.RESIDUAL).closelyFilledBy(field.peak()));
        }

        private FieldPane pane(String name, int level, Field field, Magnification scale) {
            return FieldPane.of(name, moment, level, field, scale);
        }

        private static FieldPane grown(FieldPane pane) {
            return pane.growingFrom(new Field(pane.space(), pane.space().vector()));
        }
    }
}
