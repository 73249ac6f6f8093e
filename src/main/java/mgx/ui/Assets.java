package mgx.ui;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import javafx.scene.text.Font;
import mgx.figure.paint.Fonts;

/** The files that are packed with the window. */
final class Assets {
    private Assets() {}

    static String url(String name) {
        return requireNonNull(Assets.class.getResource("/assets/" + name), name).toExternalForm();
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
