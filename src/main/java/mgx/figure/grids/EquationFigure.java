package mgx.figure.grids;

import java.util.ArrayList;
import java.util.List;
import mgx.experiment.file.Table;
import mgx.figure.paint.Box;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Sheet;
import mgx.figure.paint.Style;
import mgx.figure.paint.Typeset;
import mgx.figure.view.Subject;

/** The problem that is being solved, typeset. */
public record EquationFigure(List<Typeset> lines, List<String> latex) implements Figure {
    /** A formula wider than this many of its own letters is left to its field in the panel. */
    private static final double WIDEST = 17;

    private static final double LINE_EMS = 1.65;

    public static EquationFigure of(Subject subject) {
        List<Typeset> lines = new ArrayList<>();
        List<String> latex = new ArrayList<>();
        for (String line : EquationText.lines(subject.experiment())) {
            Typeset set = subject.typeset("\\textstyle " + line);
            if (set.width() <= WIDEST) {
                lines.add(set);
                latex.add(line);
            }
        }
        return new EquationFigure(lines, latex);
    }

    /** The height that it needs at the ordinary size. */
    public double height(Style style) {
        return (LINE_EMS * lines.size() + 0.8) * style.em();
    }

    @Override
    public void paint(Sheet sheet, Box box) {
        double height = Math.min(box.height() / lines.size(), 4 * sheet.em());
        Box area = box.centred(box.width(), height * lines.size());
        for (int k = 0; k < lines.size(); k++) {
            Typeset line = lines.get(k);
            double size = Math.min(height / (k == 0 ? 1.15 : 1.35), box.width() / line.width());
            sheet.math(
                    line,
                    size,
                    area.centreX() - size * line.width() / 2,
                    area.row(k, lines.size()).centreY() + 0.27 * size);
        }
    }

    @Override
    public Table data() {
        return new Table(List.of("latex"), latex.stream().map(List::<Object>of).toList());
    }

    @Override
    public String description() {
        return "The equation, in LaTeX: " + String.join("; ", latex);
    }
}
