package mgx.figure.compare;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mgx.experiment.file.Table;
import mgx.experiment.run.Iterate;
import mgx.experiment.study.Race;
import mgx.figure.paint.Box;
import mgx.figure.paint.Chart;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Scale;
import mgx.figure.paint.Series;
import mgx.figure.paint.Sheet;
import mgx.figure.space.HeatMap;
import mgx.figure.space.Viewport;
import mgx.numerics.Numbers;

/** The errors of all contenders at one time on the clock. */
public record RaceFigure(Race.Standing standing) implements Figure {
    private Chart chart() {
        List<Series> series = IntStream.range(0, standing.lanes().size())
                .mapToObj(k -> {
                    Race.Lane lane = standing.lanes().get(k);
                    // The last error stands until the next iteration is finished.
                    double[] seconds = DoubleStream.concat(
                                    lane.history().stream().mapToDouble(Iterate::seconds),
                                    DoubleStream.of(Math.max(
                                            standing.clock(), lane.last().seconds())))
                            .toArray();
                    return Series.numbered(
                            k,
                            lane.contender().label(),
                            seconds,
                            DoubleStream.concat(
                                            lane.history().stream().mapToDouble(Iterate::totalError),
                                            DoubleStream.of(lane.last().totalError()))
                                    .toArray());
                })
                .toList();
        return new Chart(
                Scale.linear("Seconds on each method's own clock", 0, standing.limit()),
                Scale.decades("Error", series.stream().flatMapToDouble(s -> DoubleStream.of(s.y()))),
                series,
                Numbers.count(standing.unknowns(), "unknown")
                        + ". The methods take turns on the processor. None can get below the discretisation error.");
    }

    @Override
    public void paint(Sheet sheet, Box box) {
        double em = sheet.em();
        double height =
                Math.min(0.42 * box.height(), box.width() / standing.lanes().size() + 4 * em);
        double limit = standing.lanes().stream()
                        .mapToDouble(lane -> lane.history().get(0).totalError())
                        .max()
                        .orElse(1)
                * 2.5;
        for (int k = 0; k < standing.lanes().size(); k++) {
            Race.Lane lane = standing.lanes().get(k);
            Box cell = new Box(box.x(), box.y(), box.width(), height)
                    .cell(k, standing.lanes().size(), 0, 1);
            Viewport port = Viewport.of(lane.error().space(), cell.inset(5, 1.6 * em, 5, 3 * em), false);
            sheet.text(
                    Pen.of(sheet.theme().series(k)).bold(),
                    lane.contender().label(),
                    cell.above(height - 1.5 * em),
                    Sheet.CENTRE);
            HeatMap.paint(
                    sheet,
                    port,
                    lane.error().space(),
                    node -> lane.error().values()[node],
                    sheet.theme().signed(limit));
            Box below = new Box(cell.x(), port.box().bottom() + 2, cell.width(), 2.7 * em);
            sheet.text(sheet.ink(), "error " + Numbers.brief(lane.last().totalError()), below.row(0, 2), Sheet.CENTRE);
            sheet.text(
                    sheet.muted(), Numbers.count(lane.last().iteration(), "iteration"), below.row(1, 2), Sheet.CENTRE);
        }
        chart().paint(sheet, box.below(height));
    }

    @Override
    public Table data() {
        return chart().data();
    }

    @Override
    public String description() {
        return chart().description();
    }
}
