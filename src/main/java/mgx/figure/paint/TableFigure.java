package mgx.figure.paint;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgx.experiment.file.Table;
import mgx.numerics.Numbers;

/** A small table with a remark below it. Its cells are words, or numbers that are shown to three digits. */
public record TableFigure(@Override Table data, String remark) implements Figure {
    @Override
    public void paint(Sheet sheet, Box box) {
        List<List<String>> rows = Stream.concat(
                        Stream.of(data.columns()),
                        data.rows().stream()
                                .map(row -> row.stream().map(TableFigure::text).toList()))
                .toList();
        double[] widths = IntStream.range(0, data.columns().size())
                .mapToDouble(k -> rows.stream()
                                .mapToDouble(row -> sheet.width(sheet.ink().bold(), row.get(k)))
                                .max()
                                .orElse(0)
                        + sheet.em())
                .toArray();
        double stretch = box.width() / DoubleStream.of(widths).sum();
        double note =
                1.45 * sheet.em() * sheet.wrap(sheet.ink(), remark, box.width()).size();
        double height = Math.max(1, Math.min(2.3 * sheet.em(), (box.height() - note - 0.6 * sheet.em()) / rows.size()));
        double size = Math.min(Math.min(1.15, stretch), height / sheet.em() / 1.25);
        for (int j = 0; j < rows.size(); j++) {
            double x = box.x();
            double y = box.y() + j * height;
            for (int k = 0; k < widths.length; k++) {
                Pen pen = j == 0
                        ? sheet.muted().sized(Math.min(1, size))
                        : sheet.ink().sized(size);
                sheet.text(
                        pen,
                        rows.get(j).get(k),
                        k == 0 ? x : x + stretch * widths[k],
                        y + height / 2,
                        k == 0 ? Sheet.LEFT : Sheet.RIGHT);
                x += stretch * widths[k];
            }
            sheet.line(Pen.of(sheet.theme().rule()).sized(0.5), box.x(), y + height, box.right(), y + height);
        }
        sheet.heading(sheet.ink(), remark, box.below(rows.size() * height + 0.6 * sheet.em()), Sheet.LEFT);
    }

    /** A cell as it is shown. */
    public static String text(Object cell) {
        if (cell instanceof Double number) {
            return Double.isNaN(number) ? "—" : Numbers.factor(number);
        }
        return cell instanceof Number count ? Numbers.count(count.longValue()) : cell.toString();
    }

    @Override
    public String description() {
        return data.rows().stream()
                .map(row -> row.stream().map(TableFigure::text).collect(joining(", ", "", ". ")))
                .collect(joining("", String.join(", ", data.columns()) + ". ", remark));
    }
}
