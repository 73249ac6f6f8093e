package mgx.figure.cycle;

import static java.util.stream.Collectors.joining;

import java.awt.Color;
import java.util.List;
import mgx.experiment.file.Table;
import mgx.experiment.timeline.Moment;
import mgx.figure.paint.Box;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Sheet;
import mgx.figure.paint.Typeset;
import mgx.figure.view.Subject;
import mgx.numerics.cycle.Action;
import mgx.numerics.cycle.Cycle;
import mgx.numerics.cycle.Step;

/** The algorithm, with the line of the current step lit. */
public final class AlgorithmFigure implements Figure {
    private final List<Algorithm.Line> lines;
    private final List<Typeset> formulas;
    private final List<Step> lit;
    private final String label;
    private final int depth;

    public AlgorithmFigure(Subject subject) {
        lines = Algorithm.of(subject.lab().setup().solver().cycle());
        formulas = lines.stream().map(line -> subject.typeset(line.latex())).toList();
        Moment moment = subject.moment();
        lit = moment.step().stream().toList();
        label = moment.step().map(Step::place).orElse("");
        depth = moment.depth(moment.level());
    }

    /** With the lines lit in which a program has its faults. It waits for the typesetter. */
    public AlgorithmFigure(Cycle cycle, List<Action> faulty) {
        lines = Algorithm.of(cycle);
        formulas = lines.stream().map(line -> Typeset.of(line.latex())).toList();
        lit = faulty.stream()
                .map(action -> action == Action.SOLVE && cycle.coarsestSweeps() > 0 ? Action.COARSEST_SMOOTH : action)
                .map(action -> new Step(action, 0))
                .toList();
        label = "look here";
        depth = 1;
    }

    /** How many lines it has for a method. */
    public static int lines(Cycle cycle) {
        return Algorithm.of(cycle).size();
    }

    private boolean isLit(Algorithm.Line line) {
        return lit.stream().anyMatch(line.runs());
    }

    @Override
    public void paint(Sheet sheet, Box box) {
        double height = Math.min(box.height() / lines.size(), 3.2 * sheet.em());
        double remarks = 6.6 * sheet.em();
        double widest = formulas.stream().mapToDouble(Typeset::width).max().orElse(1);
        double size = Math.min(Math.min(1.7 * sheet.em(), height / 1.2), (box.width() - remarks) / widest);
        Color colour = sheet.theme().series(depth);
        for (int k = 0; k < lines.size(); k++) {
            Algorithm.Line line = lines.get(k);
            Box row = new Box(box.x(), box.y() + k * height, box.width(), height);
            if (isLit(line)) {
                sheet.fill(
                        sheet.theme().tint(colour, 0.2), row.inset(-3, 0, -3, 0).rounded(5));
                sheet.fill(colour, new Box(row.x() - 3, row.y(), 4, height).rounded(2));
            }
            // The marks make the algorithm a key to the diagram.
            sheet.fill(
                    isLit(line) ? sheet.theme().ink() : sheet.theme().muted(),
                    line.mark().at(row.x() + 3 + 0.42 * size, row.centreY(), 0.24 * size));
            sheet.math(formulas.get(k), size, row.x() + 2, row.centreY() + 0.27 * size);
            sheet.text(
                    isLit(line) ? sheet.ink().bold() : sheet.muted(),
                    isLit(line) ? label : line.remark(),
                    row.right() - 2,
                    row.centreY(),
                    Sheet.RIGHT);
        }
    }

    @Override
    public Table data() {
        return new Table(
                List.of("latex", "remark", "current"),
                lines.stream()
                        .map(line -> List.<Object>of(line.latex(), line.remark(), isLit(line)))
                        .toList());
    }

    @Override
    public String description() {
        return lit.stream()
                .map(step -> ", at the line \"" + step.action().kind() + "\" (" + label + ")")
                .collect(joining("", "The algorithm", "."));
    }
}
