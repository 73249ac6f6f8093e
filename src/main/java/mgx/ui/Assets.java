package mgx.ui;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import javafx.application.Application;
import javafx.scene.image.Image;
import javafx.scene.text.Font;
import mgx.figure.paint.Fonts;
import mgx.figure.paint.Theme;
import mgx.numerics.Lazy;

/** The files that are packed with the window. */
final class Assets {
    static final Lazy<Image> ICON = new Lazy<>(() -> new Image(url("icon.png")));

    private Assets() {}

    static String url(String name) {
        return requireNonNull(Assets.class.getResource("/assets/" + name), name).toExternalForm();
    }

    /** Set before the first control is made, it also saves JavaFX from loading its own theme. */
    static void useTheme(Theme theme) {
        String sheet = theme == Theme.LIGHT
                ? new PrimerLight().getUserAgentStylesheetBSS()
                : new PrimerDark().getUserAgentStylesheetBSS();
        if (!Objects.equals(sheet, Application.getUserAgentStylesheet())) {
            Application.setUserAgentStylesheet(sheet);
        }
    }

    /** Gives JavaFX the typeface that the figures use. */
    static void loadFonts() {
        for (String weight : List.of("Regular", "Bold", "Italic")) {
            try (InputStream in = Fonts.open(weight)) {
                Font.loadFont(in, 12);
            } catch (IOException fault) {
                throw new UncheckedIOException(fault);
            }
        }
    }
}
