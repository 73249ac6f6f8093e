package mgx.figure.theory;

import static java.util.stream.Collectors.joining;

import java.awt.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import mgx.experiment.file.Table;
import mgx.experiment.theory.MatrixTheory;
import mgx.figure.paint.Box;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Legend;
import mgx.figure.paint.Mark;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Plot;
import mgx.figure.paint.Scale;
import mgx.figure.paint.Sheet;
import mgx.numerics.Numbers;
import org.ejml.data.Complex_F64;

/** The eigenvalues of the smoother, the correction and the cycle in the complex plane. */
public record EigenvalueFigure(MatrixTheory theory) implements Figure {
    @Override
    public void paint(Sheet sheet, Box box) {
        List<MatrixTheory.Spectral> operators = theory.operators();
        double reach = 1.1
                * Math.max(
                        1,
                        operators.stream()
                                .mapToDouble(MatrixTheory.Spectral::radius)
                                .filter(radius -> radius < 1e100)
                                .max()
                                .orElse(1));
        Box area = Legend.top(
                sheet,
                box,
                IntStream.range(0, operators.size())
                        .mapToObj(k -> Legend.Item.of(
                                operators.get(k).name(), sheet.theme().series(k), Mark.series(k)))
                        .toList());
        double strip = Math.max(0.35 * area.height(), Math.min(8 * sheet.em(), 0.4 * area.height()));
        paintSizes(sheet, area.below(area.height() - strip), reach);
        Plot plot = Plot.squareAxes(
                sheet,
                area.above(strip),
                Scale.linear("Real part", -reach, reach),
                Scale.linear("Imaginary part", -reach, reach));
        sheet.draw(
                sheet.muted().sized(0.6).dashed(Pen.Dash.DASHED),
                Mark.CIRCLE.at(plot.px(0), plot.py(0), plot.px(1) - plot.px(0)));
        // Eigenvalues of different matrices fall on each other, so those of T are large and hollow, and all have a rim.
        // One whose centre another mark covers adds nothing.
        for (int k = 0; k < operators.size(); k++) {
            double radius = (k == 1 ? 6 : 2.8) * sheet.style().lines();
            List<Shape> marks = new ArrayList<>();
            for (Complex_F64 z : operators.get(k).eigenvalues()) {
                Shape mark = Mark.series(k).at(plot.px(z.real), plot.py(z.imaginary), radius);
                if (marks.stream().noneMatch(other -> other.contains(plot.px(z.real), plot.py(z.imaginary)))) {
                    marks.add(mark);
                }
            }
            marks.forEach(mark -> sheet.draw(Pen.of(sheet.theme().paper()).sized(2), mark));
            for (Shape mark : marks) {
                sheet.draw(Pen.of(sheet.theme().paper()).sized(k == 1 ? 1.8 : 0.5), mark);
                if (k == 1) {
                    sheet.draw(Pen.of(sheet.theme().series(k)), mark);
                } else {
                    sheet.fill(sheet.theme().series(k), mark);
                }
            }
        }
    }

    /** Real eigenvalues cover each other in the plane, so each matrix also gets a row of its own. */
    private void paintSizes(Sheet sheet, Box area, double reach) {
        List<MatrixTheory.Spectral> operators = theory.operators();
        Plot plot = Plot.axes(
                sheet,
                area,
                Scale.linear("Size of the eigenvalue", -0.02 * reach, reach),
                new Scale("", -0.5, operators.size() - 0.5, Scale.Kind.WHOLE, List.of("")));
        for (int k = 0; k < operators.size(); k++) {
            double y = plot.py(operators.size() - 1.0 - k);
            sheet.text(
                    Pen.of(sheet.theme().series(k)).sized(0.92),
                    List.of("S", "T", "Cycle").get(k),
                    plot.box().x() - 3,
                    y,
                    Sheet.RIGHT);
            for (Complex_F64 z : operators.get(k).eigenvalues()) {
                sheet.fill(
                        sheet.theme().series(k),
                        Mark.series(k)
                                .at(
                                        plot.px(z.getMagnitude()),
                                        y,
                                        3.2 * sheet.style().lines()));
            }
        }
    }

    @Override
    public Table data() {
        return new Table(
                List.of("matrix", "real", "imaginary"),
                theory.operators().stream()
                        .flatMap(m -> m.eigenvalues().stream().map(z -> List.<Object>of(m.name(), z.real, z.imaginary)))
                        .toList());
    }

    @Override
    public String description() {
        return theory.operators().stream()
                .map(m -> m.name() + " " + Numbers.factor(m.radius()))
                .collect(joining(", ", "Eigenvalues, with the spectral radii: ", "."));
    }
}
