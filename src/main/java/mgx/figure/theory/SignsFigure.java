package mgx.figure.theory;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import mgx.experiment.file.Table;
import mgx.experiment.run.Resonance;
import mgx.experiment.run.Setup;
import mgx.figure.paint.Box;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Sheet;
import mgx.figure.view.Subject;
import mgx.figure.view.ViewKeys;
import mgx.numerics.Numbers;

/** The eigenvalues of a few smooth modes on the coarse levels and on the finest, coloured by their signs. */
public final class SignsFigure implements Figure {
    private static final double NAME_EMS = 6;
    private static final double COLUMN_EMS = 4.4;

    private final List<Resonance.Track> tracks;
    private final List<String> sizes;
    private final int top;
    private final boolean tells;

    public SignsFigure(Subject subject) {
        Setup setup = subject.whole().multilevel().setup();
        tracks = Resonance.tracks(setup);
        top = setup.hierarchy().top();
        sizes = IntStream.rangeClosed(0, top)
                .mapToObj(level -> setup.hierarchy().space(level).describe().replaceFirst("(×.*) cells", "$1"))
                .toList();
        tells = subject.get(ViewKeys.FORESIGHT);
    }

    private String remark() {
        if (!tells) {
            return "";
        }
        return tracks.stream().anyMatch(track -> track.flippedOn().isPresent())
                ? "A framed value has the other sign than on the finest level. There the correction points the wrong way."
                : "Each of these modes keeps its sign on all levels.";
    }

    @Override
    public void paint(Sheet sheet, Box box) {
        double em = sheet.em();
        Box area = sheet.footnote(remark(), box);
        // The fine levels hardly differ, so they are the ones that give way.
        int columns = (int) Math.max(2, (area.width() - NAME_EMS * em) / (COLUMN_EMS * em));
        int[] levels = IntStream.iterate(top, level -> level >= 0, level -> level - 1)
                .filter(level -> level == top || level < columns - 1)
                .toArray();
        int rows = tracks.size() + 1;
        Box table = area.centred(
                Math.min(area.width(), (NAME_EMS + 7 * levels.length) * em), Math.min(area.height(), 3.2 * em * rows));
        Box cells = table.inset(NAME_EMS * em, 0, 0, 0);
        for (int column = 0; column < levels.length; column++) {
            Box head = cells.cell(column, levels.length, 0, rows);
            boolean tall = head.height() >= 2.2 * em;
            sheet.text(sheet.muted(), "Level " + levels[column], tall ? head.row(0, 2) : head, Sheet.CENTRE);
            if (tall) {
                sheet.text(sheet.muted().sized(0.92), sizes.get(levels[column]), head.row(1, 2), Sheet.CENTRE);
            }
        }
        for (int row = 1; row < rows; row++) {
            Resonance.Track track = tracks.get(row - 1);
            sheet.text(
                    sheet.ink(),
                    "M" + track.name().substring(1),
                    table.row(row, rows).left(NAME_EMS * em),
                    Sheet.LEFT);
            for (int column = 0; column < levels.length; column++) {
                paintCell(sheet, cells.cell(column, levels.length, row, rows).inset(2), track, levels[column]);
            }
        }
    }

    private void paintCell(Sheet sheet, Box cell, Resonance.Track track, int level) {
        double value = track.eigenvalues()[level];
        if (Double.isNaN(value)) {
            sheet.text(sheet.muted(), "—", cell, Sheet.CENTRE);
            return;
        }
        sheet.fill(sheet.theme().tint(sheet.theme().series(value > 0 ? 0 : 1), 0.18), cell.rounded(4));
        if (tells && value * track.finest() <= 0) {
            sheet.draw(Pen.of(sheet.theme().alarm()).sized(1.2), cell.rounded(4));
        }
        sheet.text(sheet.ink(), Numbers.brief(value), cell, Sheet.CENTRE);
    }

    @Override
    public Table data() {
        return new Table(
                List.of("mode", "level", "eigenvalue"),
                tracks.stream()
                        .flatMap(track -> IntStream.rangeClosed(0, top)
                                .mapToObj(level -> List.<Object>of(track.name(), level, track.eigenvalues()[level])))
                        .toList());
    }

    @Override
    public String description() {
        return tracks.stream()
                .map(track -> "The finest level gives " + track.name() + " the eigenvalue "
                        + Numbers.brief(track.finest()) + ". ")
                .collect(joining("", "", remark()));
    }
}
