package mgx.figure.cycle;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import mgx.experiment.file.Table;
import mgx.experiment.timeline.Moment;
import mgx.figure.paint.Box;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Sheet;
import mgx.figure.paint.Typeset;
import mgx.figure.view.Subject;
import mgx.numerics.cycle.Action;
import mgx.numerics.cycle.Step;

/** The algorithm, with the line of the current step lit. */
public final class AlgorithmFigure implements Figure {
    private final List<Algorithm.Line> lines;
    private final List<Typeset> formulas;
    private final Optional<Action> action;
    private final int level;
    private final int depth;

    public AlgorithmFigure(Subject subject) {
        lines = Algorithm.of(subject.lab().setup().solver().cycle());
        formulas = lines.stream().map(line -> subject.typeset(line.latex())).toList();
        Moment moment = subject.moment();
        action = moment.step().map(Step::action);
        // Restriction writes to the coarse level, but it is a line of the fine level's call.
        level = moment.level() + (moment.is(Action.RESTRICT) ? 1 : 0);
        depth = moment.levels().size() - 1 - level;
    }

    private boolean isLit(Algorithm.Line line) {
        return action.isPresent() && line.action().equals(action);
    }

    @Override
    public void paint(Sheet sheet, Box box) {
        double height = Math.min(box.height() / lines.size(), 3.2 * sheet.em());
        double remarks = 6.2 * sheet.em();
        double widest = formulas.stream().mapToDouble(Typeset::width).max().orElse(1);
        double size = Math.min(Math.min(1.7 * sheet.em(), height / 1.35), (box.width() - remarks) / widest)
                / (1.2 * sheet.em());
        Color colour = sheet.theme().series(depth);
        for (int k = 0; k < lines.size(); k++) {
            Algorithm.Line line = lines.get(k);
            Box row = new Box(box.x(), box.y() + k * height, box.width(), height);
            if (isLit(line)) {
                sheet.fill(
                        sheet.theme().tint(colour, 0.2), row.inset(-3, 0, -3, 0).rounded(5));
                sheet.fill(colour, new Box(row.x() - 3, row.y(), 4, height).rounded(2));
            }
            sheet.math(sheet.ink().sized(size), formulas.get(k), row.inset(2, 0, 0, 0), Sheet.LEFT);
            sheet.text(
                    isLit(line) ? Pen.of(colour).bold() : sheet.muted(),
                    isLit(line) ? "ℓ = " + level : line.remark(),
                    row.inset(row.width() - remarks + 4, 0, 2, 0),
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
        return "The algorithm"
                + action.map(a -> ", at the line \"" + a.kind() + "\" on level " + level)
                        .orElse("") + ".";
    }
}
