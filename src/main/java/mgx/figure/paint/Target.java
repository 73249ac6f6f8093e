package mgx.figure.paint;

import java.util.Optional;
import java.util.OptionalDouble;
import mgx.experiment.Experiment;
import mgx.numerics.grid.Boundary;
import mgx.numerics.grid.Mesh;
import mgx.numerics.grid.Side;

/** What lies under the pointer. Figures light up the target that is hovered over, whichever figure it lies in. */
public sealed interface Target {
    /** The words that appear beside the pointer, if any. */
    default String tip() {
        return "";
    }

    /** What the other figures are told. It stays equal while the pointer moves within one thing, so they need not repaint. */
    default Target linked() {
        return this;
    }

    /** A Fourier mode, stored at its node. A bar of the spectrum also tells the amplitude at the pointer's height. */
    record Mode(
            int mode,
            OptionalDouble amplitude,
            double limit,
            @Override String tip) implements Target {
        public static Mode of(int mode, String tip) {
            return new Mode(mode, OptionalDouble.empty(), 0, tip);
        }

        @Override
        public Target linked() {
            return of(mode, "");
        }
    }

    /** A place where the first error can be drawn. */
    record Spot(double x, double y, double value, double limit) implements Target {}

    /** A place where the load can be drawn. */
    record Load(double x, double value, double limit) implements Target {}

    /** A place where a prediction can be drawn, on the picture's own axes. */
    record Canvas(double x, double y) implements Target {}

    /** A position on the timeline. */
    record Time(long position, @Override String tip) implements Target {}

    /**
     * A chart of a history, which the wheel zooms.
     *
     * @param plot where the span lies on the sheet
     * @param steps the number of iterations on the whole axis
     */
    record History(Time time, Box plot, Span span, int steps) implements Target {
        @Override
        public String tip() {
            return time.tip();
        }

        @Override
        public Target linked() {
            return time;
        }
    }

    /** A vertex whose arithmetic a click shows. */
    record Pick(int level, int node, @Override String tip) implements Target {}

    /** A node of a level. */
    record Vertex(int level, int node, @Override String tip) implements Target {
        /** Stands for the finest level, however many there are. */
        public static final int FINEST = 100;
    }

    /** An entry of a matrix, which couples two vertices. */
    record Entry(Vertex row, Vertex column, @Override String tip) implements Target {}

    /** A side of the domain. A click gives it the next condition. */
    record Wall(Side side, Boundary next) implements Target {
        @Override
        public String tip() {
            return "Click to make this side "
                    + (next == Boundary.PERIODIC ? "periodic, with its opposite" : next.word());
        }
    }

    /** A point that stands for a whole experiment. */
    record Setting(Experiment experiment, @Override String tip) implements Target {}

    /** A point that has only a value to tell. */
    record Value(@Override String tip) implements Target {}

    /** A triangle of an adaptive mesh, which a click marks by hand. */
    record Triangle(Mesh mesh, int triangle, @Override String tip) implements Target {}

    /**
     * A mesh that dragging pans and the wheel zooms.
     *
     * @param fitted where the mesh lies at zoom 1
     */
    record Atlas(Box fitted, Optional<? extends Target> part) implements Target {
        @Override
        public String tip() {
            return linked().tip();
        }

        @Override
        public Target linked() {
            return part.isPresent() ? part.get() : new Value("");
        }
    }

    /** A surface that dragging turns. */
    record Orbit() implements Target {}
}
