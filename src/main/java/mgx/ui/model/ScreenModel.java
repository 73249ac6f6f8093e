package mgx.ui.model;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import mgx.experiment.Parameter;
import mgx.figure.catalog.Picture;
import mgx.figure.catalog.Placement;
import mgx.figure.catalog.Plan;
import mgx.figure.catalog.Screen;
import mgx.figure.catalog.Tab;
import mgx.figure.paint.Drawing;
import mgx.figure.paint.Span;
import mgx.figure.paint.Target;
import mgx.figure.view.Clock;
import mgx.figure.view.View;
import mgx.figure.view.ViewKey;
import mgx.figure.view.ViewKeys;

/** Which page of which screen is shown, and how. Each page remembers its own view. */
public final class ScreenModel {
    private final Map<Tab, View> views = new EnumMap<>(Tab.class);
    private final Map<Screen, Tab> lastTabs = new EnumMap<>(Screen.class);
    private final ObjectProperty<Tab> tab = new SimpleObjectProperty<>(Tab.SMOOTHING);
    private final ObjectProperty<View> view = new SimpleObjectProperty<>(View.DEFAULT);
    private final ObjectProperty<Optional<Picture>> enlarged = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Direction> direction = new SimpleObjectProperty<>(Direction.NONE);
    private final ObjectProperty<Optional<Target>> hover = new SimpleObjectProperty<>(Optional.empty());

    private final ObjectProperty<Optional<Parameter<?>>> demonstrated = new SimpleObjectProperty<>(Optional.empty());

    private final ObjectProperty<Drawing> drawing = new SimpleObjectProperty<>(Drawing.EMPTY);

    /** The prediction that a student draws on a picture. */
    public ObjectProperty<Drawing> drawing() {
        return drawing;
    }

    /** Whether the pictures are those that a lesson's page has chosen. A button or a click must then not replace them. */
    public boolean isDirected() {
        return direction.get().plan().isPresent() && direction.get().tab() == tab.get();
    }

    /** The key that was last changed, chosen or pointed at. Its control stays on the screen while presenting. */
    public ObjectProperty<Optional<Parameter<?>>> demonstrated() {
        return demonstrated;
    }

    public ReadOnlyObjectProperty<Tab> tab() {
        return tab;
    }

    public ObjectProperty<View> view() {
        return view;
    }

    public ObjectProperty<Optional<Picture>> enlarged() {
        return enlarged;
    }

    public ObjectProperty<Direction> direction() {
        return direction;
    }

    /** What the pointer is on, which every picture may light up. */
    public ObjectProperty<Optional<Target>> hover() {
        return hover;
    }

    public void show(Screen screen) {
        show(lastTabs.getOrDefault(screen, screen.tabs().get(0)));
    }

    public void show(Tab next) {
        views.put(tab.get(), view.get());
        lastTabs.put(next.screen(), next);
        enlarged.set(Optional.empty());
        hover.set(Optional.empty());
        tab.set(next);
        view.set(views.getOrDefault(next, next.view()));
    }

    /** The next or the previous page, across all screens. */
    public void turn(int by) {
        List<Tab> all = List.of(Tab.values());
        show(all.get(Math.floorMod(all.indexOf(tab.get()) + by, all.size())));
    }

    /** Brings a folded picture onto the board. */
    public void prefer(Picture picture) {
        view.set(Placement.preferring(view.get(), picture));
    }

    public <T> void set(ViewKey<T> key, T value) {
        view.set(view.get().with(key, value));
    }

    /** Another run has another history to zoom into, and on another grid a vertex's number means another place. */
    void forgetPlaces(boolean otherGrid) {
        View whole = view.get().with(Span.WHOLE);
        view.set(otherGrid && tab.get().clock() == Clock.STEPS ? whole.without(ViewKeys.LEVEL, ViewKeys.NODE) : whole);
    }

    public void toggleEnlarged(Picture picture) {
        enlarged.set(enlarged.get().isPresent() ? Optional.empty() : Optional.of(picture));
    }

    /** The pictures that stand in place of the page's own: an enlarged one, or those of a lesson. */
    public Optional<Plan> imposed() {
        return enlarged.get()
                .map(picture -> Plan.ofRows(List.of(List.of(picture))))
                .or(() -> direction.get().plan().filter(plan -> direction.get().tab() == tab.get()));
    }

    public Plan plan() {
        return imposed().orElse(tab.get().plan());
    }
}
