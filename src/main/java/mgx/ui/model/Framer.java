package mgx.ui.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import mgx.experiment.MethodKeys;
import mgx.experiment.advice.Advice;
import mgx.experiment.lab.Ghost;
import mgx.experiment.lab.Laboratory;
import mgx.experiment.run.Run;
import mgx.experiment.run.Status;
import mgx.experiment.theory.Finding;
import mgx.experiment.timeline.Positions;
import mgx.figure.catalog.Arranger;
import mgx.figure.catalog.Layout;
import mgx.figure.catalog.PageLook;
import mgx.figure.catalog.Picture;
import mgx.figure.catalog.Placement;
import mgx.figure.catalog.Plan;
import mgx.figure.catalog.Room;
import mgx.figure.catalog.Tab;
import mgx.figure.catalog.ViewControl;
import mgx.figure.paint.Box;
import mgx.figure.paint.Drawing;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Notice;
import mgx.figure.view.Clock;
import mgx.figure.view.Pending;
import mgx.figure.view.Subject;
import mgx.figure.view.View;
import mgx.figure.view.ViewKeys;
import mgx.numerics.InputException;
import mgx.numerics.Lazy;
import mgx.numerics.cycle.CycleKind;

/** Makes frames off the window's thread, and keeps the pictures that a step does not change. */
final class Framer {
    /** Of two runs side by side, each has its diagram above its field. */
    private static final Layout HALF = new Layout(List.of(
            new Layout.Slot(Picture.CYCLE, new Box(0, 0, 1, 0.36)),
            new Layout.Slot(Picture.FIELD, new Box(0, 0.36, 1, 0.64))));

    /**
     * What a frame is made from.
     *
     * @param labs a laboratory, or several under their names
     * @param imposed pictures in place of the page's own
     */
    record Request(
            Map<String, Laboratory> labs,
            Optional<Ghost> ghost,
            Tab tab,
            Optional<Plan> imposed,
            Room room,
            View view,
            long position,
            PageLook look,
            Drawing drawing) {}

    private record Key(Picture picture, Subject subject) {}

    private Map<Key, Figure> kept = Map.of();

    Frame frame(Request request) {
        Making making = new Making(request, kept);
        Frame frame = making.frame();
        kept = making.made;
        return frame;
    }

    /** The work on one frame. */
    private static final class Making {
        private final Request request;
        private final Map<Key, Figure> kept;
        private final Map<Key, Figure> made = new HashMap<>();
        private final Set<Lazy<?>> awaited = new HashSet<>();

        Making(Request request, Map<Key, Figure> kept) {
            this.request = request;
            this.kept = kept;
        }

        Frame frame() {
            Tab tab = request.tab();
            Map<String, Subject> subjects = new LinkedHashMap<>();
            request.labs()
                    .forEach((name, lab) -> subjects.put(
                            name,
                            new Subject(lab, tab.clock(), request.position(), request.view(), false, request.ghost())));
            Positions positions = subjects.values().stream()
                    .map(Subject::positions)
                    .max(Comparator.comparingLong(Positions::length))
                    .orElseThrow();
            subjects.replaceAll((name, subject) -> subject.at(positions.clamp(request.position())));
            Subject first = subjects.values().iterator().next();
            Plan plan = request.imposed().orElse(tab.plan(first.experiment()));
            Placement placement = tab == Tab.SIDE_BY_SIDE && request.imposed().isEmpty()
                    ? Placement.of(HALF)
                    : Arranger.arrange(plan, request.room(), first);
            boolean moves =
                    tab.clock() != Clock.STILL && plan.pictures().stream().anyMatch(Picture::isTimed);
            boolean captioned = showsCaption(moves);
            List<Frame.Tile> tiles = new ArrayList<>();
            List<String> captions = new ArrayList<>();
            subjects.forEach((name, subject) -> {
                if (subject.clock().runs()) {
                    known(() -> subject.finding(subject.lab().run()));
                }
                for (Layout.Slot slot : placement.layout().slots()) {
                    Box place = slot.place();
                    tiles.add(tile(
                            slot.picture(),
                            name,
                            subject,
                            new Box(
                                    (captions.size() + place.x()) / subjects.size(),
                                    place.y(),
                                    place.width() / subjects.size(),
                                    place.height())));
                }
                // A page that only says why it has no picture has nothing to click.
                boolean blank = !tiles.isEmpty()
                        && tiles.get(0)
                                .figure()
                                .filter(Notice.class::isInstance)
                                .isPresent()
                        && tab.hintsAtTheMouse();
                captions.add(captioned && !blank ? caption(name, subject) : "");
            });
            List<String> notes = notes(first);
            Optional<Advice> advice = advice(first);
            return new Frame(
                    tab,
                    first,
                    positions,
                    tiles,
                    placement,
                    moves,
                    String.join("\n", captions),
                    notes,
                    advice,
                    awaited);
        }

        /** A caption describes either a step of the run, or the usual pictures of the tab and how to use them. */
        private boolean showsCaption(boolean moves) {
            Tab tab = request.tab();
            if (!request.look().captioned()) {
                return false;
            }
            if (moves && tab != Tab.MODES) {
                return true;
            }
            if (request.imposed().isPresent()) {
                return false;
            }
            return !(request.room().presenting() && tab.hintsAtTheMouse());
        }

        private String caption(String name, Subject subject) {
            String text = orElse(() -> request.tab().caption(subject), InputException::describe);
            return name.isEmpty() ? text : name + ": " + text;
        }

        private List<String> notes(Subject subject) {
            // A note may tell how the run will end.
            if (request.look().hidesResults() || !subject.get(ViewKeys.NOTES)) {
                return List.of();
            }
            return orElse(
                    () -> known(() -> subject.computeOrAwait(subject.lab().notes()))
                            .orElse(List.of()),
                    fault -> List.of());
        }

        /** Only the screens that show a run give advice on it. That a smoother alone is slow is no news. */
        private Optional<Advice> advice(Subject subject) {
            if (!subject.clock().runs()) {
                return Optional.of(Advice.NONE);
            }
            Optional<Run> run = subject.lab().run().known().flatMap(Finding::found);
            if (run.isEmpty()) {
                return subject.lab().isQuick() ? Optional.empty() : Optional.of(Advice.NONE);
            }
            boolean expected = subject.experiment().get(MethodKeys.CYCLE) == CycleKind.NONE
                    && run.get().status() != Status.DIVERGED;
            if (expected || !Advice.isNeeded(run.get(), subject.lab().setup())) {
                return Optional.of(Advice.NONE);
            }
            return known(() -> subject.finding(subject.lab().advice()).found().orElse(Advice.NONE));
        }

        private Frame.Tile tile(Picture picture, String name, Subject subject, Box place) {
            Optional<Figure> figure = figure(picture, subject);
            String title = name.isEmpty()
                    ? figure.flatMap(Figure::title).orElse(picture.label())
                    : picture.label() + ": " + name;
            List<ViewControl> controls = figure.filter(Notice.class::isInstance).isPresent()
                    ? List.of()
                    : orElse(() -> picture.controls(subject), fault -> List.of());
            return new Frame.Tile(
                    picture,
                    title,
                    place,
                    subject,
                    figure.map(plain -> request.look().annotated(picture, plain, request.drawing())),
                    controls);
        }

        private Optional<Figure> figure(Picture picture, Subject subject) {
            if (request.look().hidden().contains(picture)) {
                return Optional.of(new Notice("Answer the question, and this picture appears."));
            }
            Key key = new Key(picture, picture.isTimed() ? subject : subject.at(0));
            Optional<Figure> figure =
                    Optional.ofNullable(kept.get(key)).or(() -> known(() -> picture.orNotice(subject)));
            figure.ifPresent(shown -> {
                awaited.addAll(shown.awaited());
                if (shown.awaited().isEmpty()) {
                    made.put(key, shown);
                }
            });
            return figure;
        }

        private <T> Optional<T> known(Supplier<T> result) {
            try {
                return Optional.of(result.get());
            } catch (Pending pending) {
                awaited.add(pending.result());
                return Optional.empty();
            }
        }

        private static <T> T orElse(Supplier<T> result, Function<InputException, T> otherwise) {
            try {
                return result.get();
            } catch (InputException fault) {
                return otherwise.apply(fault);
            }
        }
    }
}
