package mgx.figure.export;

import java.util.List;
import mgx.experiment.file.Table;
import mgx.figure.catalog.Layout;
import mgx.figure.paint.Box;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Sheet;
import mgx.figure.view.Subject;

/** Several figures as one, each under its title, with a caption below them. */
record Poster(Layout layout, List<Figure> figures, @Override String description) implements Figure {
    static Poster of(Layout layout, Subject subject, String caption) {
        return new Poster(
                layout,
                layout.pictures().stream()
                        .map(picture -> layout.slots().size() == 1 ? picture.of(subject) : picture.orNotice(subject))
                        .toList(),
                caption);
    }

    @Override
    public void paint(Sheet sheet, Box box) {
        Box area = box.above(3.4 * sheet.em());
        for (int k = 0; k < figures.size(); k++) {
            Box place = layout.slots().get(k).place();
            Box cell = new Box(
                            area.x() + place.x() * area.width(),
                            area.y() + place.y() * area.height(),
                            place.width() * area.width(),
                            place.height() * area.height())
                    .inset(0.5 * sheet.em());
            figures.get(k)
                    .paint(
                            sheet,
                            sheet.heading(
                                    sheet.ink().bold(),
                                    figures.get(k)
                                            .title()
                                            .orElse(layout.slots()
                                                    .get(k)
                                                    .picture()
                                                    .label()),
                                    cell,
                                    Sheet.LEFT));
        }
        sheet.heading(sheet.ink().sized(1.1), description, box.below(area.height() + 0.2 * sheet.em()), Sheet.CENTRE);
    }

    @Override
    public Table data() {
        return figures.get(0).data();
    }

    @Override
    public boolean moves() {
        return figures.stream().anyMatch(Figure::moves);
    }
}
