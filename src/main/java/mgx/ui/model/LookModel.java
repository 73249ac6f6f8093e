package mgx.ui.model;

import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import mgx.figure.paint.Style;
import mgx.figure.paint.Theme;

/** The settings, and the style that follows from them and from presenting. */
public final class LookModel {

    private final Keeper<Settings> keeper;
    private final ReadOnlyObjectProperty<Settings> settings;
    private final BooleanProperty fullScreen = new SimpleBooleanProperty();
    private final BooleanProperty presenting = new SimpleBooleanProperty();
    private final BooleanProperty panelShown = new SimpleBooleanProperty(true);
    private final BooleanProperty focused = new SimpleBooleanProperty();
    private final BooleanProperty pointerActive = new SimpleBooleanProperty();
    private final ObservableValue<Boolean> toolsShown = presenting.not().or(pointerActive);
    private final DoubleProperty room = new SimpleDoubleProperty(1);
    private final ObjectProperty<Style> style = new SimpleObjectProperty<>(Style.DEFAULT);

    LookModel(Path folder, Threads threads, Messages messages) {
        keeper = new Keeper<>(threads, messages, Settings.DEFAULT, warnings -> Settings.keptIn(folder, warnings));
        settings = keeper.value();
        keeper.read();
        Stream.of(presenting, focused)
                .forEach(source -> source.subscribe(on -> panelShown.set(!presenting.get() && !focused.get())));
        Stream.<ObservableValue<?>>of(settings, presenting, room)
                .forEach(source -> source.subscribe(value -> restyle()));
    }

    private void restyle() {
        Theme theme = settings.get().theme();
        double type = settings.get().type();
        Style next = presenting.get()
                ? Style.presented(theme, Math.max(1, type) * room.get())
                : new Style(theme, type * room.get(), room.get());
        if (!next.equals(style.get())) {
            style.set(next);
        }
    }

    public ReadOnlyObjectProperty<Settings> settings() {
        return settings;
    }

    public ReadOnlyObjectProperty<Style> style() {
        return style;
    }

    public BooleanProperty presenting() {
        return presenting;
    }

    /** Whether the mouse has moved lately. While presenting, buttons show only then. */
    public BooleanProperty pointerActive() {
        return pointerActive;
    }

    /** Whether buttons that would distract an audience are shown. */
    public ObservableValue<Boolean> toolsShown() {
        return toolsShown;
    }

    /** Whether a lesson's page has its own few controls. The panel is then hidden until it is asked for. */
    public BooleanProperty focused() {
        return focused;
    }

    public BooleanProperty panelShown() {
        return panelShown;
    }

    /** Type grows with a large window, in steps, and in full proportion on a projector. */
    public void fitTo(double width, double height) {
        double ratio = Math.max(1, Math.min(width / 1280, height / 720));
        room.set(Math.floor(10 * (presenting.get() ? ratio : Math.sqrt(ratio))) / 10);
    }

    public void update(UnaryOperator<Settings> change) {
        keeper.update(change);
    }

    /** Waits until the settings are written. */
    public void flush() {
        keeper.flush();
    }

    /** Whether the window should fill the screen. It follows {@link #presenting}. */
    public BooleanProperty fullScreen() {
        return fullScreen;
    }
}
