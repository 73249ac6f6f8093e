package mgx.cli;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import mgx.experiment.ValueType;
import mgx.experiment.file.Table;
import mgx.experiment.lab.Laboratory;
import mgx.experiment.study.Comparison;
import mgx.experiment.study.Trace;
import mgx.experiment.timeline.Positions;
import mgx.figure.catalog.Layout;
import mgx.figure.catalog.Picture;
import mgx.figure.catalog.Tab;
import mgx.figure.compare.PinnedFigures;
import mgx.figure.export.Animation;
import mgx.figure.export.FigureFile;
import mgx.figure.export.Print;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Style;
import mgx.figure.paint.Theme;
import mgx.figure.view.Subject;
import mgx.figure.view.View;
import mgx.figure.view.ViewKeys;
import mgx.numerics.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code mgx export}. */
@Command(name = "export", description = "Writes a figure as PNG, SVG or PDF, its data as CSV, or an animation as GIF.")
final class ExportCommand implements Runnable {
    private static final ValueType<Long> COUNT = new ValueType.Whole(0, Integer.MAX_VALUE);

    @Mixin
    private ExperimentOptions input = new ExperimentOptions();

    @Option(
            names = "--figure",
            required = true,
            paramLabel = "NAME",
            completionCandidates = Names.class,
            description = "One of: ${COMPLETION-CANDIDATES}. A GIF takes several, with commas between them.")
    private String names = "";

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "The file, whose extension gives its type.")
    private Path out = Path.of("");

    @Option(names = "--screen", paramLabel = "NAME", description = "\"smoothing\" shows the smoother alone.")
    private String screen = "";

    @Option(
            names = "--position",
            paramLabel = "N",
            description = "After so many steps. By default the start, and for the residual the end.")
    private String position = "";

    @Option(
            names = "--steps",
            paramLabel = "N",
            description = "The length of a GIF. By default one cycle or 20 sweeps.")
    private String steps = "";

    @Option(
            names = "--view",
            paramLabel = "KEY=VALUE",
            description = "A choice of view, as in surface=true. May be repeated.")
    private Map<String, String> choices = new LinkedHashMap<>();

    @Option(names = "--theme", paramLabel = "NAME", description = "light, dark or contrast.")
    private String theme = "light";

    @Option(names = "--width", paramLabel = "POINTS", description = "By default ${DEFAULT-VALUE}.")
    private int width = 720;

    @Option(names = "--height", paramLabel = "POINTS", description = "By default ${DEFAULT-VALUE}.")
    private int height = 450;

    @Option(names = "--json", description = "Prints one JSON object that names the file.")
    private boolean json;

    @CommandLine.Spec
    private CommandLine.Model.CommandSpec spec = CommandLine.Model.CommandSpec.create();

    @Override
    public void run() {
        boolean animated = FigureFile.hasExtension(out, "gif");
        Optional<FigureFile> still = animated ? Optional.empty() : Optional.of(FigureFile.of(out));
        List<Picture> pictures = Stream.of(names.split(",", -1))
                .map(name -> read("--figure", ValueType.oneOf(Picture.values()), name))
                .distinct()
                .toList();
        if (pictures.size() > 1 && !animated) {
            throw new InputException("Only a GIF takes several figures.");
        }
        Tab tab = screen.isEmpty()
                ? Tab.homeOf(pictures.get(0))
                : read("--screen", ValueType.oneOf(Tab.values()), screen);
        Print print = new Print(
                width,
                height,
                new Style(
                        read("--theme", ValueType.oneOf(Theme.values()), theme), pictures.size() > 1 ? 1 : 1.15, 1.1));

        boolean atEnd = !animated && Set.of(Picture.RESIDUAL, Picture.SPLITTING).contains(pictures.get(0));
        long start = position.isEmpty() ? (atEnd ? Long.MAX_VALUE : 0) : read("--position", COUNT, position);
        Optional<Comparison> comparison = input.comparison();
        if (comparison.isPresent()) {
            if (still.isEmpty() || pictures.get(0) != Picture.RESIDUAL) {
                throw new InputException("A comparison has one figure, \"residual\", which does not move.");
            }
            still.get().write(chart(comparison.get()), print, out);
        } else {
            input.load().compute(e -> {
                Subject subject = new Subject(Laboratory.of(e, null), tab.clock(), start, view(), true);
                still.ifPresentOrElse(
                        kind -> kind.write(pictures.get(0).of(subject), print, out),
                        () -> animation(tab, pictures, subject).write(print, out, share -> {}));
                return out;
            });
        }
        spec.commandLine()
                .getOut()
                .println(
                        json
                                ? new Report(
                                                Map.of("file", out.toString()),
                                                new Table(List.of(), List.of()),
                                                "",
                                                List.of())
                                        .json()
                                : "Wrote " + out + ".");
    }

    private Figure chart(Comparison comparison) {
        if (comparison.pins().isEmpty()) {
            throw new InputException("The comparison has no [[run]].");
        }
        return new PinnedFigures(
                        comparison, comparison.pins().stream().map(Trace::of).toList())
                .chart(view().get(ViewKeys.WORK) ? ViewKeys.Against.WORK : ViewKeys.Against.ITERATIONS);
    }

    private Animation animation(Tab tab, List<Picture> pictures, Subject subject) {
        int half = pictures.size() > 3 ? (pictures.size() + 1) / 2 : pictures.size();
        Layout layout = Layout.of(Stream.of(pictures.subList(0, half), pictures.subList(half, pictures.size()))
                .filter(row -> !row.isEmpty())
                .toList());
        if (steps.isEmpty()) {
            return Animation.onward(tab, layout, subject);
        }
        Positions positions = subject.positions();
        return new Animation(
                tab,
                layout,
                subject,
                positions.clamp(subject.position()),
                positions.clamp(subject.position() + read("--steps", COUNT, steps)));
    }

    private View view() {
        View view = View.DEFAULT;
        for (Map.Entry<String, String> choice : choices.entrySet()) {
            try {
                view = view.set(choice.getKey(), choice.getValue());
            } catch (InputException fault) {
                throw fault.at("--view " + choice.getKey());
            }
        }
        return view;
    }

    private static <T> T read(String option, ValueType<T> type, String text) {
        try {
            return type.parse(text);
        } catch (InputException fault) {
            throw fault.at(option);
        }
    }

    /** The names for the help text. */
    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.of(Picture.values()).map(Picture::key).iterator();
        }
    }
}
