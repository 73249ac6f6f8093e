package mgx.figure.stage;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.function.IntFunction;
import mgx.experiment.timeline.Moment;
import mgx.figure.paint.ColourMap;
import mgx.figure.paint.Sheet;
import mgx.numerics.cycle.Hierarchy;
import mgx.numerics.operator.EntryVisitor;
import mgx.numerics.transfer.Transfer;

/** Values on their way from one level to the next, while a transfer plays out. */
public record Travel(Hierarchy hierarchy, Moment moment) {
    /** Up to this many nodes travel one by one. */
    private static final int COUNTABLE = 300;

    /** How much of the new field can be seen. It appears only as the travelling values arrive. */
    public double arrived(Sheet sheet) {
        return moment.source().isPresent() ? Math.pow(sheet.phase(), 6) : 1;
    }

    /** On small grids a dot travels for each weight of R or P. On large ones the whole field does. */
    public void paint(Sheet sheet, IntFunction<Point2D> origin, IntFunction<Point2D> target, Runnable wholeField) {
        if (moment.source().isEmpty() || sheet.phase() == 1) {
            return;
        }
        int from = moment.source().getAsInt();
        int to = moment.level();
        if (hierarchy.space(Math.max(from, to)).size() > COUNTABLE) {
            sheet.faded(1 - arrived(sheet), wholeField);
            return;
        }
        Transfer transfer = hierarchy.transferOf(moment.step().orElseThrow());
        Color colour = ColourMap.mix(
                sheet.theme().series(moment.depth(from)), sheet.theme().series(moment.depth(to)), sheet.phase());
        hierarchy.space(to).unknowns().forEach(node -> {
            Point2D end = target.apply(node);
            EntryVisitor dot = (read, weight) -> {
                Point2D start = origin.apply(read);
                sheet.dot(
                        colour,
                        sheet.between(start.getX(), end.getX()),
                        sheet.between(start.getY(), end.getY()),
                        (1 + 2 * Math.sqrt(Math.abs(weight))) * sheet.style().lines());
            };
            if (from > to) {
                transfer.forEachRestricted(node, dot);
            } else {
                transfer.forEachProlonged(node, dot);
            }
        });
    }
}
