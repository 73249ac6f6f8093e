package mgx.cli;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import mgx.experiment.ValueType;
import mgx.experiment.file.Table;
import mgx.experiment.published.Paper;
import mgx.experiment.published.Reproduction;
import mgx.numerics.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code mgx reproduce}. */
@Command(name = "reproduce", description = "Recomputes published tables.")
final class ReproduceCommand extends ReportCommand {
    @CommandLine.Parameters(
            arity = "0..1",
            paramLabel = "NAME",
            description = "greenbaum-1, greenbaum-2, boerm, boerm-robustness or langer-neumueller. With none, all.")
    private String name = "";

    @Option(names = "--full", description = "Also computes the 2D rates beyond 256 cells, which take many minutes.")
    private boolean full;

    @Override
    Report report() {
        List<Reproduction> tables = papers().stream()
                .map(paper -> new Reproduction(paper, full)
                        .run(so -> progress(paper.key() + ": " + so.done() + " of " + so.total())))
                .toList();
        progress("");
        Table table = new Table(
                tables.get(0).table().columns(),
                tables.stream().flatMap(t -> t.table().rows().stream()).toList());
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put(
                "tables",
                tables.stream()
                        .map(t -> new TreeMap<>(Map.of(
                                "name",
                                t.paper().key(),
                                "title",
                                t.paper().label(),
                                "set_up",
                                t.paper().setUp())))
                        .toList());
        fields.put("rows", Report.objects(table));
        String summary = tables.stream()
                .map(t -> t.paper().label() + ": " + t.summary()
                        + (t.total() < t.claims().size() ? " Add --full for those." : "") + "\n"
                        + t.paper().setUp())
                .collect(joining("\n\n"));
        return new Report(fields, table, summary, List.of());
    }

    /** An author's name stands for all of that author's tables. */
    private List<Paper> papers() {
        String typed = Spelling.fold(name).replace("ö", "oe").replace("ü", "ue");
        List<Paper> exact = Stream.of(Paper.values())
                .filter(paper -> paper.key().equals(typed))
                .toList();
        List<Paper> begun = Stream.of(Paper.values())
                .filter(paper -> paper.key().startsWith(typed))
                .toList();
        return !exact.isEmpty()
                ? exact
                : !begun.isEmpty()
                        ? begun
                        : List.of(ValueType.oneOf(Paper.values()).parse(name));
    }
}
