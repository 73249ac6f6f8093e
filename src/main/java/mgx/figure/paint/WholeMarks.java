package mgx.figure.paint;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.entity.EntityCollection;
import org.jfree.chart.plot.CrosshairState;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYDataset;
import org.jspecify.annotations.Nullable;

/** JFreeChart clips to the axes, which halves a mark that lies on one. This renderer lets such a mark reach over. */
final class WholeMarks extends XYLineAndShapeRenderer {
    @Override
    protected void drawSecondaryPass(
            Graphics2D g,
            XYPlot plot,
            XYDataset data,
            int pass,
            int series,
            int item,
            ValueAxis xAxis,
            Rectangle2D area,
            ValueAxis yAxis,
            CrosshairState crosshair,
            @Nullable EntityCollection entities) {
        Shape clip = g.getClip();
        boolean overhangs = false;
        if (getItemShapeVisible(series, item)) {
            double x = xAxis.valueToJava2D(data.getXValue(series, item), area, plot.getDomainAxisEdge());
            double y = yAxis.valueToJava2D(data.getYValue(series, item), area, plot.getRangeAxisEdge());
            double reach = getItemShape(series, item).getBounds2D().getWidth();
            Box axes = new Box(area.getX(), area.getY(), area.getWidth(), area.getHeight());
            overhangs = axes.inset(-0.5).contains(x, y) && !axes.inset(reach).contains(x, y);
            if (overhangs) {
                setClip(g, axes.inset(-reach).shape());
            }
        }
        super.drawSecondaryPass(g, plot, data, pass, series, item, xAxis, area, yAxis, crosshair, entities);
        if (overhangs) {
            setClip(g, clip);
        }
    }

    /** On a JavaFX canvas a new clip loses the paint, and setting the same paint again has no effect. */
    private static void setClip(Graphics2D g, Shape clip) {
        g.setClip(clip);
        g.setPaint(new Color(0, true));
    }
}
