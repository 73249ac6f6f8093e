package mgx.figure.stage;

import java.util.List;
import mgx.experiment.file.Table;
import mgx.experiment.timeline.Field;
import mgx.experiment.timeline.Moment;
import mgx.figure.paint.Box;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Plot;
import mgx.figure.paint.Sheet;
import mgx.figure.space.FlowArrows;
import mgx.figure.space.Magnification;
import mgx.figure.space.Panel;
import mgx.figure.space.ScaleFlag;
import mgx.figure.space.Scales;
import mgx.figure.space.Viewport;
import mgx.figure.view.Subject;
import mgx.numerics.Numbers;

/** The error on the finest grid, which the whole cycle exists to remove. */
public final class FineErrorFigure implements Figure {
    private final FieldPane pane;
    private final FlowArrows flow;
    private final boolean polar;
    private final boolean moves;
    private final String norm;
    private final String share;

    public FineErrorFigure(Subject subject) {
        Moment moment = subject.moment();
        Field error = moment.fine().after().error();
        Magnification scale = new Scales(subject, moment).ofFineError();
        pane = FieldPane.of("Error", moment, moment.levels().size() - 1, error, scale)
                .growingFrom(moment.fine().before().error());
        flow = FlowArrows.of(subject);
        polar = subject.polar();
        moves = !moment.fine().before().equals(moment.fine().after());
        double now = error.norm();
        double first = subject.lab().start().error().norm();
        norm = "‖e‖\u00A0=\u00A0" + Numbers.brief(now);
        share = first == 0 || moment.position() == 0 ? "" : share(moment, now / first);
    }

    private static String share(Moment moment, double ratio) {
        boolean climbing =
                moment.levels().get(moment.levels().size() - 1).last().isEmpty();
        if (climbing) {
            return "not reached yet";
        }
        if (ratio == 0) {
            return "all gone";
        }
        return (ratio >= 1e-3 && ratio < 10
                        ? Numbers.significant(100 * ratio, 3) + "% of"
                        : Numbers.significant(ratio, 2) + " times")
                + " the first";
    }

    @Override
    public void paint(Sheet sheet, Box box) {
        double em = sheet.em();
        double beside = box.width() - box.height();
        if (pane.space().dimension() == 2 && beside >= 8.5 * em) {
            double text = Math.min(beside, 12 * em);
            Box both = box.centred(box.height() + text, box.height());
            paintMap(sheet, both.left(box.height()));
            Box words = both.inset(box.height() + 0.7 * em, 0, 0, 0).centred(text - 0.7 * em, 6 * em);
            Box rest = sheet.heading(sheet.ink().bold(), norm.replace('\u00A0', ' '), words, Sheet.CENTRE);
            rest = sheet.heading(sheet.muted(), share, rest, Sheet.CENTRE);
            ScaleFlag.centred(sheet, rest.top(1.8 * em), pane.note());
            return;
        }
        Box line = ScaleFlag.right(sheet, box.top(1.5 * em), pane.note());
        sheet.text(
                sheet.ink(),
                sheet.fitting(sheet.ink(), line.width(), share.isEmpty() ? norm : norm + " (" + share + ")", norm),
                line,
                Sheet.LEFT);
        Box area = box.below(1.7 * em);
        if (pane.space().dimension() == 2) {
            paintMap(sheet, area);
            return;
        }
        Plot plot = pane.plot(sheet, area, false);
        pane.axes(sheet, plot);
        flow.paint(sheet, plot);
        pane.curve(sheet, plot);
        pane.pickable(sheet, Viewport.along(plot));
    }

    private void paintMap(Sheet sheet, Box area) {
        Viewport view = Viewport.of(pane.space(), area.inset(1), polar);
        pane.map(sheet, view);
        flow.paint(sheet, view);
        pane.pickable(sheet, view);
    }

    @Override
    public Table data() {
        return Panel.data(List.of(pane.panel()));
    }

    @Override
    public String description() {
        return pane.description() + (share.isEmpty() ? "" : " That is " + share + ".");
    }

    @Override
    public boolean moves() {
        return moves;
    }
}
