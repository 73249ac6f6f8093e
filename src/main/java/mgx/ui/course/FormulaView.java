package mgx.ui.course;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.image.ImageView;
import mgx.figure.paint.Sheet;
import mgx.figure.paint.Style;
import mgx.figure.paint.Theme;
import mgx.figure.paint.Typeset;
import mgx.lesson.text.FormulaBreaks;
import mgx.lesson.text.Prose;
import mgx.numerics.InputException;
import mgx.ui.kit.Raster;

/** A typeset formula at the size of the text around it. */
final class FormulaView {
    /** TeX's letters are small for their size, beside a screen typeface. */
    private static final double MATHS_SCALE = 1.14;

    private static final double DISPLAY_EMS = 21;

    /** What fits the button of an answer. */
    private static final double UNBROKEN_EMS = 15;

    /** A displayed formula shrinks no further than this, and then scrolls. */
    private static final double LEAST_SCALE = 0.85;

    private FormulaView() {}

    /** A long formula in the line comes in pieces, between which the line can break. */
    static List<Node> of(Prose.Maths maths, Style style, double textSize) {
        try {
            String latex = style.theme() == Theme.DARK ? lightened(maths.latex()) : maths.latex();
            Typeset whole = Typeset.of(latex);
            if (maths.display()) {
                return List.of(image(whole, Math.max(LEAST_SCALE, scale(whole)) * textSize, maths.latex(), style));
            }
            List<Node> views = new ArrayList<>();
            for (String piece : whole.width() > UNBROKEN_EMS ? FormulaBreaks.pieces(latex) : List.of(latex)) {
                Typeset formula = Typeset.of(
                        "\\textstyle " + (views.isEmpty() ? piece : "\\;" + piece.replaceFirst("^\\+", "+\\\\;")));
                views.add(image(formula, scale(formula) * textSize, piece, style));
            }
            return views;
        } catch (InputException fault) {
            return List.of(ProseView.fault(fault.describe() + " "));
        }
    }

    /** An author chooses colours for white paper. */
    private static String lightened(String latex) {
        return latex.replace("color{blue}", "color{121,184,255}")
                .replace("color{red}", "color{255,123,114}")
                .replace("color{black}", "color{white}");
    }

    private static double scale(Typeset formula) {
        return Math.min(MATHS_SCALE, DISPLAY_EMS / Math.max(1, formula.width()));
    }

    /** Whether a displayed formula is wider than the pane. */
    static boolean overflows(Node formula, double textSize) {
        return formula.getLayoutBounds().getWidth() > DISPLAY_EMS * textSize + 3;
    }

    private static Node image(Typeset formula, double size, String latex, Style style) {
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
        view.setAccessibleText(latex);
        return view;
    }
}
