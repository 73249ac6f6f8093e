package mgx.figure.compare;

import java.util.List;
import java.util.Optional;
import mgx.experiment.file.Table;
import mgx.experiment.published.Claim;
import mgx.experiment.published.Reproduction;
import mgx.figure.paint.Box;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Sheet;
import mgx.figure.paint.Target;

/** A published table. Each cell has the paper's value, ours, and the difference. */
public record PublishedFigure(Reproduction table) implements Figure {
    @Override
    public void paint(Sheet sheet, Box box) {
        double em = sheet.em();
        List<String> rows = table.claims().stream().map(Claim::row).distinct().toList();
        List<String> columns =
                table.claims().stream().map(Claim::column).distinct().toList();
        Box area = sheet.footnote(
                table.paper().setUp(),
                sheet.heading(
                                sheet.ink(),
                                "Published, then ours with the difference. " + table.summary(),
                                box,
                                Sheet.LEFT)
                        .below(0.5 * em));
        double left = rows.stream()
                        .mapToDouble(row -> sheet.width(sheet.ink(), row))
                        .max()
                        .orElse(0)
                + 1.5 * em;
        Box cells = new Box(
                area.x() + left,
                area.y() + 2 * em,
                Math.min(area.width() - left, 24 * em * columns.size()),
                Math.min(area.height() - 2.5 * em, 5 * em * rows.size()));
        for (int k = 0; k < columns.size(); k++) {
            sheet.text(
                    sheet.ink().bold(),
                    columns.get(k),
                    new Box(cells.x(), area.y(), cells.width(), 2 * em)
                            .cell(k, columns.size(), 0, 1)
                            .inset(2),
                    Sheet.CENTRE);
        }
        for (int k = 0; k < rows.size(); k++) {
            sheet.text(
                    sheet.ink(),
                    rows.get(k),
                    area.x(),
                    cells.row(k, rows.size()).centreY(),
                    Sheet.LEFT);
        }
        table.claims()
                .forEach(claim -> paintCell(
                        sheet,
                        claim,
                        cells.cell(
                                        columns.indexOf(claim.column()),
                                        columns.size(),
                                        rows.indexOf(claim.row()),
                                        rows.size())
                                .inset(1.5)));
    }

    private void paintCell(Sheet sheet, Claim claim, Box cell) {
        Optional<Double> ours = table.ours(claim).found();
        boolean differs = ours.filter(value -> !claim.agrees(value)).isPresent();
        sheet.fill(
                differs
                        ? sheet.theme().tint(sheet.theme().alarm(), 0.1)
                        : sheet.theme().tint(sheet.theme().rule(), 0.45),
                cell.rounded(4));
        List<String> parts = List.of(
                claim.format(claim.published()),
                ours.map(claim::format).orElse("…"),
                ours.map(value -> claim.formatDifference(value) + (differs ? " differs" : ""))
                        .orElse(""));
        List<Pen> pens = List.of(
                sheet.ink(),
                sheet.ink().bold(),
                differs ? Pen.of(sheet.theme().alarm()).bold() : sheet.muted());
        for (int k = 0; k < 3; k++) {
            sheet.text(
                    pens.get(k),
                    parts.get(k),
                    cell.width() > 14 * sheet.em()
                            ? cell.cell(k, 3, 0, 1)
                            : cell.inset(2).row(k, 3),
                    Sheet.CENTRE);
        }
        sheet.locate(
                cell,
                new Target.Setting(
                        claim.experiment(),
                        table.ours(claim).either(value -> "Open this experiment", reason -> reason)));
    }

    @Override
    public Table data() {
        return table.table();
    }

    @Override
    public String description() {
        return table.paper().label() + ". " + table.summary();
    }
}
