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
import mgx.experiment.lab.Laboratory;
import mgx.experiment.timeline.Positions;
import mgx.figure.catalog.Layout;
import mgx.figure.catalog.Picture;
import mgx.figure.catalog.Tab;
import mgx.figure.paint.Box;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Notice;
import mgx.figure.view.Clock;
import mgx.figure.view.Pending;
import mgx.figure.view.Subject;
import mgx.figure.view.View;
import mgx.numerics.InputException;
import mgx.numerics.Lazy;

/** Makes frames off the window's thread, and keeps the pictures that a step does not change. */
final class Framer {
    /** A laboratory, with its name if there are several. */
    record Request(
            Map<String, Laboratory> labs, Tab tab, Layout layout, View view, long position, Set<Picture> hidden) {}

    private record Key(Picture picture, Subject subject) {}

    private Map<Key, Figure> kept = Map.of();

    Frame frame(Request request) {
        Set<Lazy<?>> awaited = new HashSet<>();
        Map<Key, Figure> made = new HashMap<>();
        Map<String, Subject> subjects = new LinkedHashMap<>();
        request.labs()
                .forEach((name, lab) -> subjects.put(
                        name, new Subject(lab, request.tab().clock(), request.position(), request.view(), false)));
        Positions positions = subjects.values().stream()
                .map(Subject::positions)
                .max(Comparator.comparingLong(Positions::length))
                .orElseThrow();
        subjects.replaceAll((name, subject) -> subject.at(positions.clamp(request.position())));
        List<Frame.Tile> tiles = new ArrayList<>();
        List<String> captions = new ArrayList<>();
        subjects.forEach((name, subject) -> {
            double column = captions.size();
            if (subject.clock() == Clock.SWEEPS || subject.clock() == Clock.STEPS) {
                known(() -> subject.finding(subject.lab().run()), awaited);
            }
            boolean usual = request.layout().equals(request.tab().layout());
            for (Layout.Slot slot : (usual && !subject.experiment().onGrid()
                            ? request.tab().layoutWithoutModes()
                            : request.layout())
                    .slots()) {
                Box place = slot.place();
                Picture picture = slot.picture();
                Key key = new Key(picture, picture.isTimed() ? subject : subject.at(0));
                boolean hidden = request.hidden().contains(picture);
                Optional<Figure> figure = hidden
                        ? Optional.of(new Notice("Answer the question, and this picture appears."))
                        : Optional.ofNullable(kept.get(key)).or(() -> known(() -> picture.orNotice(subject), awaited));
                figure.filter(shown -> !hidden).ifPresent(shown -> made.put(key, shown));
                tiles.add(new Frame.Tile(
                        picture,
                        picture.label() + (name.isEmpty() ? "" : ": " + name),
                        new Box(
                                (column + place.x()) / subjects.size(),
                                place.y(),
                                place.width() / subjects.size(),
                                place.height()),
                        subject,
                        figure,
                        figure.filter(Notice.class::isInstance).isPresent()
                                ? List.of()
                                : orElse(() -> picture.controls(subject), fault -> List.of())));
            }
            // A page's hint speaks of its usual pictures, and its caption of those that move.
            boolean fitting = usual || (request.tab() != Tab.MODES && Frame.moves(request.tab(), tiles));
            captions.add(
                    !fitting
                            ? ""
                            : (name.isEmpty() ? "" : name + ": ")
                                    + orElse(() -> request.tab().caption(subject), InputException::describe));
        });
        kept = made;
        Subject first = subjects.values().iterator().next();
        List<String> notes = orElse(
                () -> known(() -> first.soon(first.lab().notes()), awaited).orElse(List.of()), fault -> List.of());
        return new Frame(request.tab(), first, positions, tiles, String.join("\n", captions), notes, awaited);
    }

    private static <T> Optional<T> known(Supplier<T> result, Set<Lazy<?>> awaited) {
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
