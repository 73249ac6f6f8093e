package mgx.ui.course;

import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.image.ImageView;
import mgx.figure.paint.Sheet;
import mgx.figure.paint.Style;
import mgx.figure.paint.Typeset;
import mgx.lesson.text.Prose;
import mgx.numerics.InputException;
import mgx.ui.kit.Raster;

/** A typeset formula at the size of the text around it. */
final class FormulaView {
    /** TeX's letters are small for their size, beside a screen typeface. */
    private static final double MATHS_SCALE = 1.14;

    private static final double DISPLAY_EMS = 21;

    private FormulaView() {}

    static Node of(Prose.Maths maths, Style style, double textSize) {
        Typeset formula;
        try {
            formula = Typeset.of(maths.display() ? maths.latex() : "\\textstyle " + maths.latex());
        } catch (InputException fault) {
            return ProseView.fault(fault.at(maths.place()).describe());
        }
        double size = textSize * Math.min(MATHS_SCALE, DISPLAY_EMS / Math.max(1, formula.width()));
        double density = javafx.stage.Screen.getScreens().stream()
                .mapToDouble(javafx.stage.Screen::getOutputScaleX)
                .max()
                .orElse(1);
        double ascent = Math.ceil(size * (formula.height() - formula.depth()));
        double width = Math.ceil(size * formula.width() + 1);
        double height = Math.max(1, ascent + Math.ceil(size * formula.depth() + 0.5));
        Raster raster = new Raster((int) Math.ceil(density * width), (int) Math.ceil(density * height));
        raster.paint(density, g -> new Sheet(g, style, density, 1, Optional.empty()).math(formula, size, 0, ascent));
        ImageView view = new ImageView(raster.image()) {
            @Override
            public double getBaselineOffset() {
                return ascent;
            }
        };
        view.setFitWidth(Math.ceil(density * width) / density);
        view.setFitHeight(Math.ceil(density * height) / density);
        view.setAccessibleText(maths.latex());
        return view;
    }
}
