package mgx.figure.view;

import java.util.List;
import mgx.experiment.ValueType;
import mgx.experiment.run.Iterate;
import mgx.experiment.study.Study;
import mgx.numerics.Choice;

/** All the viewer's choices. */
public final class ViewKeys {
    /** Which field the Cycles screen shows. */
    public enum Shown implements Choice {
        STEP("Follow the step"),
        ERROR("Error"),
        RESIDUAL("Residual"),
        APPROXIMATION("Approximation"),
        CORRECTION("Correction");
        private final String label;

        Shown(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }

    /** What a history is plotted against. */
    public enum Against implements Choice {
        ITERATIONS,
        WORK,
        SECONDS;

        @Override
        public String label() {
            return this == WORK ? "Work units" : this == SECONDS ? "Seconds" : "Iterations";
        }

        public double of(Iterate iterate) {
            return this == WORK ? iterate.work() : this == SECONDS ? iterate.seconds() : iterate.iteration();
        }
    }

    /** Which curves the convergence chart has. All of them include the smoother alone. */
    public enum Curves implements Choice {
        ALL,
        BOTH,
        RESIDUAL,
        ERROR;

        @Override
        public String label() {
            return key();
        }
    }

    /** How the meshes of the levels are laid out. */
    public enum Arrangement implements Choice {
        ALL("Side by side"),
        STACK("Exploded stack"),
        PAIR("Two levels"),
        FINEST("Finest level");
        private final String label;

        Arrangement(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }

    /** Which matrices are written out. */
    public enum Matrices implements Choice {
        ALL("All"),
        A("A"),
        P("P"),
        R("R"),
        COARSE("Coarse matrices");
        private final String label;

        Matrices(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }

    public static final ViewKey<Shown> QUANTITY = ViewKey.choice("quantity", "Quantity", Shown.values());
    public static final ViewKey<Boolean> FIT = ViewKey.flag("fit", "Fit", false);
    public static final ViewKey<Boolean> SURFACE = ViewKey.flag("surface", "3D", false);
    public static final ViewKey<Boolean> LOGARITHMIC = ViewKey.flag("logarithmic", "Log", false);
    public static final ViewKey<Boolean> ARITHMETIC = ViewKey.flag("arithmetic", "Arithmetic", true);
    public static final ViewKey<Boolean> VALUES = ViewKey.flag("values", "Values", false);
    /** Whether the worst-case factor is measured also where that takes long. */
    public static final ViewKey<Boolean> WORST_CASE = ViewKey.flag("worst_case", "Worst case", false);
    /** Pictures that go before the others where not all have room, the latest choice first. */
    public static final ViewKey<String> PREFER = new ViewKey<>("prefer", "Prefer", new ValueType.Words(), "");

    public static final ViewKey<Double> CHART_FROM = ViewKey.real("chart_from", 0, 1, 0);
    public static final ViewKey<Double> CHART_TO = ViewKey.real("chart_to", 0, 1, 1);
    public static final ViewKey<Boolean> WORK = ViewKey.flag("work", "Work units", false);
    /** Whether results that lie ahead of the position may be seen. A prediction hides them. */
    public static final ViewKey<Boolean> FORESIGHT = ViewKey.flag("foresight", "Foresight", true);

    public static final ViewKey<Curves> CURVES = ViewKey.choice("curves", "Curves", Curves.values());

    /** Whether the field's error stays that of the finest level, while the cycle works on coarser ones. */
    public static final ViewKey<Boolean> FINEST = ViewKey.flag("finest", "Finest level", false);

    /** Whether pictures name the factors and the complexities. */
    public static final ViewKey<Boolean> RATES = ViewKey.flag("rates", "Rates", true);

    /** Whether the convergence chart has a line at the residual that ends the run. */
    public static final ViewKey<Boolean> TOLERANCE = ViewKey.flag("tolerance", "Tolerance", false);

    /** Whether the window shows its warnings about the set-up. */
    public static final ViewKey<Boolean> NOTES = ViewKey.flag("notes", "Notes", true);

    /** Whether the damping plot has only its axes, to be drawn on. */
    public static final ViewKey<Boolean> BLANK = ViewKey.flag("blank", "Blank", false);

    /** The KEY=VALUE pairs that make the {@link SecondRun}. */
    public static final ViewKey<String> SECOND = new ViewKey<>("second", "Second run", new ValueType.Words(), "");

    public static final ViewKey<String> SECOND_NAME =
            new ViewKey<>("second_name", "Its name", new ValueType.Words(), "");
    public static final ViewKey<String> NAME = new ViewKey<>("name", "Name", new ValueType.Words(), "");

    public static final ViewKey<String> MODES = new ViewKey<>("modes", "Modes", new ValueType.Words(), "");
    public static final ViewKey<Long> MODE = ViewKey.whole("mode", "Mode k", 1, 1 << 24);
    public static final ViewKey<Long> LEVEL = ViewKey.whole("level", "Level", 0, 100);
    public static final ViewKey<Long> NODE = ViewKey.whole("node", "Node", 0, Integer.MAX_VALUE);
    public static final ViewKey<Long> DEPTH = ViewKey.whole("depth", "Levels down", 1, 100);
    public static final ViewKey<Arrangement> ARRANGEMENT =
            ViewKey.choice("arrangement", "Arrangement", Arrangement.values());
    public static final ViewKey<Boolean> RED_BLACK = ViewKey.flag("red_black", "Red-black", false);
    public static final ViewKey<Matrices> MATRICES = ViewKey.choice("matrices", "Matrices", Matrices.values());
    public static final ViewKey<Boolean> HIERARCHICAL = ViewKey.flag("hierarchical", "Coarse nodes first", false);
    public static final ViewKey<Study> STUDY = ViewKey.choice("study", "Study", Study.values());
    public static final ViewKey<Double> AZIMUTH = ViewKey.real("azimuth", -1e6, 1e6, 0.55);
    public static final ViewKey<Double> ELEVATION = ViewKey.real("elevation", 0.05, 1.5, 0.55);
    public static final ViewKey<Double> ZOOM = ViewKey.real("zoom", 1, 2_000, 1);
    public static final ViewKey<Double> PAN_X = ViewKey.real("pan_x", 0, 1, 0.5);
    public static final ViewKey<Double> PAN_Y = ViewKey.real("pan_y", 0, 1, 0.5);
    /** Scales that stay as they are while the pointer edits what they measure. */
    public static final ViewKey<Double> FIELD_SCALE = ViewKey.real("field_scale", 1e-200, 1e200, 1);

    public static final ViewKey<Double> SPECTRUM_SCALE = ViewKey.real("spectrum_scale", 1e-200, 1e200, 1);

    public static final List<ViewKey<?>> ALL = List.of(
            QUANTITY,
            FIT,
            SURFACE,
            LOGARITHMIC,
            ARITHMETIC,
            VALUES,
            WORST_CASE,
            PREFER,
            CHART_FROM,
            CHART_TO,
            WORK,
            FORESIGHT,
            FINEST,
            CURVES,
            RATES,
            TOLERANCE,
            NOTES,
            BLANK,
            SECOND,
            SECOND_NAME,
            NAME,
            MODES,
            MODE,
            LEVEL,
            NODE,
            DEPTH,
            ARRANGEMENT,
            RED_BLACK,
            MATRICES,
            HIERARCHICAL,
            STUDY,
            AZIMUTH,
            ELEVATION,
            ZOOM,
            PAN_X,
            PAN_Y,
            FIELD_SCALE,
            SPECTRUM_SCALE);

    /** The choices that no control takes back, and that therefore end with a lesson's page. */
    public static final List<ViewKey<?>> OF_A_PAGE =
            List.of(FORESIGHT, FINEST, CURVES, RATES, TOLERANCE, NOTES, BLANK, SECOND, SECOND_NAME, NAME);

    private ViewKeys() {}
}
