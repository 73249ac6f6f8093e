package mgx.figure.theory;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import mgx.experiment.GridKeys;
import mgx.experiment.ProblemKeys;
import mgx.experiment.file.Table;
import mgx.experiment.theory.Prediction;
import mgx.figure.paint.Box;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Sheet;
import mgx.figure.paint.Typeset;
import mgx.figure.view.Subject;
import mgx.figure.view.ViewKeys;
import mgx.numerics.Numbers;
import mgx.numerics.analysis.FourierAnalysis;
import mgx.numerics.analysis.Frequency;
import org.ejml.data.Complex_F64;
import org.ejml.data.ZMatrixRMaj;

/** The matrices that couple a mode with its harmonics, written out. */
public record BlockFigure(List<Typeset> formulas, @Override Table data, String remark) implements Figure {
    public static BlockFigure of(Subject subject) {
        Prediction prediction = subject.computeOrAwait(subject.whole().prediction());
        FourierAnalysis.Peak peak = prediction.twoGrid().require();
        FourierAnalysis analysis = prediction.analysis();
        int n = subject.experiment().count(ProblemKeys.CELLS);
        boolean line = analysis.dimension() == 1;
        long k = Math.min(n / 2, subject.view().find(ViewKeys.MODE).orElse(Math.max(1L, n / 4)));
        Frequency theta = line ? new Frequency(k * Math.PI / n, 0) : peak.at();
        Map<String, ZMatrixRMaj> blocks = new LinkedHashMap<>();
        if (line) {
            blocks.put("S", analysis.smoother().at(theta, false));
            blocks.put("T", analysis.correction(theta));
        }
        blocks.put("S^{" + analysis.post() + "}TS^{" + analysis.pre() + "}", analysis.twoGridBlock(theta));
        // Mode n − k is the harmonic of mode k times −1 on vertices, and times i on cells. The basis of sines takes
        // that in.
        Complex_F64 phase = GridKeys.onCells(subject.experiment()) ? new Complex_F64(0, 1) : new Complex_F64(-1, 0);
        blocks.values().stream().filter(block -> line).forEach(block -> {
            Complex_F64 upper = new Complex_F64(block.getReal(0, 1), block.getImag(0, 1)).times(phase);
            Complex_F64 lower = new Complex_F64(block.getReal(1, 0), block.getImag(1, 0)).divide(phase);
            block.set(0, 1, upper.real, upper.imaginary);
            block.set(1, 0, lower.real, lower.imaginary);
        });
        List<List<Object>> rows = new ArrayList<>();
        blocks.forEach((name, block) -> IntStream.range(0, block.numRows)
                .forEach(i -> IntStream.range(0, block.numCols)
                        .forEach(
                                j -> rows.add(List.of(name, i + 1, j + 1, block.getReal(i, j), block.getImag(i, j))))));
        return new BlockFigure(
                blocks.entrySet().stream()
                        .map(block ->
                                subject.typeset(block.getKey().replace("^{1}", "") + "=" + latex(block.getValue())))
                        .toList(),
                new Table(List.of("block", "row", "column", "real", "imaginary"), rows),
                (line ? "On modes " + k + " and " + (n - k) : "On the four harmonics of the worst frequency")
                        + " the cycle has spectral radius " + Numbers.factor(analysis.twoGrid(theta)) + ".");
    }

    private static String latex(ZMatrixRMaj block) {
        return IntStream.range(0, block.numRows)
                .mapToObj(i -> IntStream.range(0, block.numCols)
                        .mapToObj(j -> entry(block.getReal(i, j), block.getImag(i, j)))
                        .collect(joining("&")))
                .collect(joining(
                        "\\\\", "\\left(\\begin{array}{" + "r".repeat(block.numCols) + "}", "\\end{array}\\right)"));
    }

    private static String entry(double real, double imaginary) {
        if (!(Math.hypot(real, imaginary) < 1e4)) {
            return "\\text{large}";
        }
        if (Math.abs(imaginary) >= 5e-4) {
            return String.format(Locale.ROOT, "%.2f%+.2fi", real, imaginary);
        }
        return Math.abs(real) < 5e-4 ? "0" : String.format(Locale.ROOT, "%.3f", real);
    }

    @Override
    public void paint(Sheet sheet, Box box) {
        Box area = sheet.footnote(remark, box);
        for (int k = 0; k < formulas.size(); k++) {
            sheet.math(
                    sheet.ink().sized(1.25),
                    formulas.get(k),
                    area.row(k, formulas.size()).inset(3),
                    Sheet.CENTRE);
        }
    }

    @Override
    public String description() {
        return remark;
    }
}
