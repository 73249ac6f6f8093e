package mgx.figure.smoothing;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToIntBiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mgx.experiment.MethodKeys;
import mgx.experiment.run.Setup;
import mgx.experiment.timeline.Field;
import mgx.figure.paint.Figure;
import mgx.figure.space.Panel;
import mgx.figure.space.Panels;
import mgx.figure.view.Subject;
import mgx.figure.view.View;
import mgx.figure.view.ViewKeys;
import mgx.numerics.Cancellation;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import mgx.numerics.analysis.Propagation;
import mgx.numerics.grid.Axis;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Modes;

/** Some modes, each smoothed by itself. */
public final class SingleModes {
    private static final int MOST = 6;

    private SingleModes() {}

    public static Figure of(Subject subject) {
        Setup setup = subject.whole().alone().setup();
        Modes modes = setup.space()
                .modes()
                .orElseThrow(() -> new InputException("Only a scalar equation on a uniform grid has Fourier modes."));
        Grid grid = modes.grid();
        long sweeps = subject.positions().clamp(subject.position());
        Consumer<double[]> sweep = Propagation.sweep(setup.hierarchy(), 0);
        List<Panel> panels = chosen(subject.view(), grid).stream()
                .map(mode -> {
                    double[] after = modes.shape(mode);
                    double[] before = after.clone();
                    for (long k = 0; k < sweeps; k++) {
                        Cancellation.check();
                        System.arraycopy(after, 0, before, 0, after.length);
                        sweep.accept(after);
                    }
                    double[] once = modes.shape(mode);
                    double start = grid.norm(once);
                    sweep.accept(once);
                    double factor = Math.copySign(
                            grid.norm(once) / start,
                            setup.experiment().get(MethodKeys.SMOOTHER).isOrdered() ? 1 : modes.analyze(once)[mode]);
                    String title = ModeAxes.name(grid, mode)
                            + (subject.get(ViewKeys.FORESIGHT)
                                    ? ":  × " + Numbers.factor(Math.abs(factor) < 1e-12 ? 0 : factor)
                                            + (sweeps == 0 ? " in a sweep" : " in sweep 1")
                                    : "")
                            + (sweeps == 0
                                    ? ""
                                    : ",  now "
                                            + Numbers.brief(
                                                    grid.norm(after) < 1e-14 ? 0 : 100 * grid.norm(after) / start)
                                            + "% left");
                    boolean oscillatory =
                            setup.experiment().get(MethodKeys.COARSENING).isOscillatory(grid, mode);
                    return new Panel(
                            title,
                            new Field(grid, before),
                            new Field(grid, after),
                            1,
                            0,
                            Optional.of(theme -> theme.mode(oscillatory)),
                            true,
                            sweeps == 0 ? Optional.empty() : Optional.of(new Field(grid, modes.shape(mode))));
                })
                .toList();
        return new Panels(
                panels,
                subject.polar(),
                false,
                true,
                grid.dimension() == 1 && sweeps > 0 ? "Grey: the mode at the start." : "");
    }

    /** The modes of the view, as k or k/l, or else four from smooth to oscillatory. */
    static List<Integer> chosen(View view, Grid grid) {
        List<Integer> modes = Pattern.compile("(\\d{1,8})(?:/(\\d{1,8}))?")
                .matcher(view.get(ViewKeys.MODES))
                .results()
                .map(match -> new int[] {
                    Integer.parseInt(match.group(1)),
                    grid.dimension() == 1 ? 0 : Integer.parseInt(match.group(match.group(2) == null ? 1 : 2))
                })
                .filter(kl -> grid.isUnknown(kl[0], kl[1]))
                .map(kl -> grid.node(kl[0], kl[1]))
                .distinct()
                .limit(MOST)
                .toList();
        ToIntBiFunction<Axis, Integer> eighths = (axis, count) ->
                Math.min(axis.last(), axis.modes().firstFrom(Math.max(0.5, Math.floor(count * axis.cells() / 8.0))));
        return !modes.isEmpty()
                ? modes
                : Stream.of(0, 1, 4, 7)
                        .map(count ->
                                grid.node(eighths.applyAsInt(grid.x(), count), eighths.applyAsInt(grid.y(), count)))
                        .distinct()
                        .toList();
    }

    /** The view with a mode added to those shown, or taken from them. */
    public static View toggled(View view, Grid grid, int mode) {
        List<Integer> modes = new ArrayList<>(chosen(view, grid));
        if (!modes.remove(Integer.valueOf(mode))) {
            modes.add(mode);
        }
        return view.with(
                ViewKeys.MODES,
                modes.stream()
                        .skip(Math.max(0, modes.size() - MOST))
                        .map(m -> grid.column(m) + "/" + grid.row(m))
                        .collect(joining(" ")));
    }
}
