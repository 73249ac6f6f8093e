package mgx.figure.grids;

import static java.util.stream.Collectors.joining;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import mgx.experiment.file.Table;
import mgx.figure.paint.Box;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Sheet;
import mgx.figure.paint.Target;
import mgx.figure.view.Subject;
import mgx.figure.view.ViewKeys;
import mgx.numerics.Numbers;
import mgx.numerics.operator.SparseMatrix;

/** Matrices as exact fractions where there is room, and otherwise as the pattern of their entries. */
public record MatrixFigure(List<LevelMatrix> matrices, int top) implements Figure {
    /** An entry is written out if its cell is at least this large. */
    private static final double WRITTEN_EMS = 1.7;

    public static MatrixFigure of(Subject subject) {
        Selection selected = Selection.of(subject);
        ViewKeys.Matrices wanted = subject.get(ViewKeys.MATRICES);
        List<LevelMatrix> all = LevelMatrix.of(selected, subject.get(ViewKeys.HIERARCHICAL));
        List<LevelMatrix> shown = all.stream()
                .filter(m -> wanted == ViewKeys.Matrices.COARSE
                        ? m.name().length() > 1
                        : m.name().equals(wanted.name()))
                .toList();
        return new MatrixFigure(
                shown.isEmpty() ? all : shown, selected.hierarchy().top());
    }

    @Override
    public void paint(Sheet sheet, Box box) {
        // A and P share their rows, and R and the coarse matrices theirs, so each group stands in a line.
        List<List<LevelMatrix>> lines = matrices.size() < 3
                ? List.of(matrices)
                : List.of(matrices.subList(0, 2), matrices.subList(2, matrices.size()));
        double gap = 1.6 * sheet.em();
        double heading = 1.9 * sheet.em();
        ToIntFunction<List<LevelMatrix>> columns =
                line -> line.stream().mapToInt(m -> m.matrix().columns()).sum();
        int rows = lines.stream().mapToInt(line -> line.get(0).matrix().rows()).sum();
        double cell = Math.max(
                1e-6,
                Math.min(
                        Math.min(5 * sheet.em(), (box.height() - lines.size() * heading - 6) / rows),
                        lines.stream()
                                .mapToDouble(line -> (box.width() - line.size() * gap) / columns.applyAsInt(line))
                                .min()
                                .orElse(1)));
        double y = box.centreY() - (rows * cell + lines.size() * heading) / 2;
        for (List<LevelMatrix> line : lines) {
            double spacing = (box.width() - columns.applyAsInt(line) * cell) / line.size();
            double x = box.x() + spacing / 2;
            for (LevelMatrix m : line) {
                Box area = new Box(
                        x,
                        y + heading,
                        cell * m.matrix().columns(),
                        cell * m.matrix().rows());
                Box above = new Box(x - spacing / 2, y + 0.3 * sheet.em(), area.width() + spacing, 1.4 * sheet.em());
                String bare = m.title().replaceFirst(" ×.*", "");
                // The unit matters only where the entries are written.
                String title = cell >= WRITTEN_EMS * sheet.em() ? m.title() : bare;
                sheet.text(
                        sheet.ink(),
                        sheet.fitting(
                                sheet.ink(),
                                above.width(),
                                m.title(),
                                title,
                                title.replace("Rediscretised", "Rediscr.")),
                        above,
                        Sheet.CENTRE);
                paintMatrix(sheet, m, area, cell);
                x += area.width() + spacing;
            }
            y += heading + cell * line.get(0).matrix().rows();
        }
    }

    private void paintMatrix(Sheet sheet, LevelMatrix m, Box area, double cell) {
        SparseMatrix matrix = m.matrix();
        Pen pen = sheet.ink().sized(Math.min(1.3, cell / sheet.em() / 2.1));
        boolean written = cell >= WRITTEN_EMS * sheet.em()
                && IntStream.range(0, matrix.start(matrix.rows()))
                        .allMatch(p -> sheet.fits(pen, Numbers.neat(m.unit() * matrix.value(p)), cell - 2));
        Color colour = sheet.theme().series(top - m.rows().level());
        sheet.hovered(Target.Vertex.class).ifPresent(vertex -> {
            m.rows()
                    .indexOf(vertex)
                    .ifPresent(row -> sheet.fill(
                            sheet.theme().rule(),
                            new Box(area.x(), area.y() + row * cell, area.width(), Math.max(2, cell)).shape()));
            m.columns()
                    .indexOf(vertex)
                    .ifPresent(column -> sheet.fill(
                            sheet.theme().rule(),
                            new Box(area.x() + column * cell, area.y(), Math.max(2, cell), area.height()).shape()));
        });
        if (cell < 2) {
            paintPattern(sheet, matrix, area, colour);
        }
        for (int i = 0; cell >= 2 && i < matrix.rows(); i++) {
            int row = i;
            double largest = IntStream.range(matrix.start(row), matrix.start(row + 1))
                    .mapToDouble(p -> Math.abs(matrix.value(p)))
                    .max()
                    .orElse(1);
            matrix.forEachEntry(row, (column, value) -> {
                Box place = area.cell(column, matrix.columns(), row, matrix.rows());
                double strength = Math.abs(value) / largest;
                sheet.fill(
                        sheet.theme().tint(colour, written ? 0.08 + 0.2 * strength : 0.3 + 0.7 * strength),
                        place.inset(cell > 6 ? 0.5 : 0).shape());
                if (written) {
                    sheet.text(pen, Numbers.neat(m.unit() * value), place.inset(1), Sheet.CENTRE);
                }
            });
        }
        sheet.draw(
                Pen.of(sheet.theme().tint(sheet.theme().muted(), 0.6)).sized(0.5),
                area.inset(-1).shape());
        sheet.locate(area, (x, y) -> {
            int row = Math.min(matrix.rows() - 1, (int) ((y - area.y()) / cell));
            int column = Math.min(matrix.columns() - 1, (int) ((x - area.x()) / cell));
            return Optional.of(new Target.Entry(
                    m.rows().vertex(row),
                    m.columns().vertex(column),
                    "(" + (row + 1) + ", " + (column + 1) + "): " + Numbers.neat(m.unit() * matrix.get(row, column))));
        });
        sheet.hovered(Target.Entry.class)
                .ifPresent(entry -> m.rows()
                        .indexOf(entry.row())
                        .ifPresent(row -> m.columns()
                                .indexOf(entry.column())
                                .ifPresent(column -> sheet.draw(
                                        sheet.ink().sized(0.7),
                                        area.cell(column, matrix.columns(), row, matrix.rows())
                                                .shape()))));
    }

    private static void paintPattern(Sheet sheet, SparseMatrix matrix, Box area, Color colour) {
        sheet.raster(area, (argb, xs, ys) -> {
            int stride = 1 + matrix.rows() / (64 * ys.length);
            for (int row = 0; row < matrix.rows(); row += stride) {
                int start = (int) ((long) row * ys.length / matrix.rows()) * xs.length;
                matrix.forEachEntry(
                        row,
                        (column, value) ->
                                argb[start + (int) ((long) column * xs.length / matrix.columns())] = colour.getRGB());
            }
        });
    }

    @Override
    public Table data() {
        List<List<Object>> entries = new ArrayList<>();
        matrices.forEach(m -> IntStream.range(0, m.matrix().rows())
                .forEach(row -> m.matrix()
                        .forEachEntry(
                                row, (column, value) -> entries.add(List.of(m.name(), row + 1, column + 1, value)))));
        return new Table(List.of("matrix", "row", "column", "value"), entries);
    }

    @Override
    public String description() {
        return matrices.stream()
                .map(m -> m.title() + ", " + m.matrix().rows() + " by "
                        + m.matrix().columns())
                .collect(joining("; ", "Matrices: ", "."));
    }
}
