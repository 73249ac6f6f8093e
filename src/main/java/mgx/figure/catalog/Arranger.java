package mgx.figure.catalog;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgx.figure.paint.Box;
import mgx.figure.view.Subject;

/** Gives a page's subject the largest card, and as many supports as can be read. No card is ever made smaller than that. */
public final class Arranger {
    /** The subject has at least this share of the board. */
    private static final double SUBJECT = 0.455;

    private static final double COLUMN = 0.37;
    private static final double CHIPS_EMS = 1.9;

    private final Plan plan;
    private final Room room;
    private final CardSizes sizes;
    private final List<Picture> preferred;

    private Arranger(Plan plan, Room room, Subject subject, boolean largeMaps) {
        this.plan = plan;
        this.room = room;
        this.sizes = new CardSizes(subject, room, largeMaps);
        this.preferred = Placement.preferred(subject.view()).stream()
                .filter(plan.pictures()::contains)
                .toList();
    }

    public static Placement arrange(Plan plan, Room room, Subject subject) {
        if (plan.pictures().isEmpty()) {
            return Placement.of(new Layout(List.of()));
        }
        Arranger arranger = new Arranger(plan, room, subject, true);
        // A picture that was asked for gets its room from the subject's map, before it takes the subject's place.
        Arranger chosen = arranger.hasRoomForLatestChoice() ? arranger : new Arranger(plan, room, subject, false);
        return chosen.inRows().orElseGet(chosen::aroundSubject);
    }

    private boolean hasRoomForLatestChoice() {
        return preferred.isEmpty()
                || place(plan.pictures().get(0), preferred.subList(0, 1)).isPresent();
    }

    private Optional<Placement> inRows() {
        Layout layout = Layout.of(plan.rows());
        boolean fits = !plan.rows().isEmpty()
                && plan.pictures().size() <= room.mostPictures()
                && layout.slots().stream().allMatch(slot -> sizes.fitsInRow(slot.picture(), room.pixels(slot.place())));
        return fits ? Optional.of(Placement.of(layout)) : Optional.empty();
    }

    /** The latest choice comes first. The page's first support comes next, so that it stays in view. */
    private Placement aroundSubject() {
        Picture subject = (hasRoomForLatestChoice() ? plan.pictures() : preferred).get(0);
        List<Picture> wishes = new ArrayList<>(preferred.subList(0, Math.min(1, preferred.size())));
        wishes.addAll(plan.pictures().subList(0, Math.min(2, plan.pictures().size())));
        wishes.addAll(preferred);
        wishes.addAll(plan.pictures());
        Optional<Placement> all = place(subject, plan.pictures());
        if (all.isPresent()) {
            return all.get();
        }
        List<Picture> shown = new ArrayList<>();
        for (Picture wish : wishes.stream().distinct().toList()) {
            shown.add(wish);
            if (place(subject, shown).isEmpty()) {
                shown.remove(wish);
            }
        }
        return place(subject, shown).orElseThrow();
    }

    /** Some supports stand in a row below the subject, and the others in a column beside both. */
    private Optional<Placement> place(Picture subject, List<Picture> shown) {
        List<Picture> others =
                plan.pictures().stream().filter(picture -> picture != subject).toList();
        List<Picture> supports = others.stream().filter(shown::contains).toList();
        List<Picture> folded =
                others.stream().filter(picture -> !shown.contains(picture)).toList();
        if (supports.size() >= room.mostPictures()) {
            return Optional.empty();
        }
        int best = room.presenting() ? 0 : Math.min(plan.beneath(), supports.size());
        return IntStream.concat(IntStream.of(best), IntStream.rangeClosed(0, supports.size()))
                .mapToObj(count ->
                        place(subject, supports.subList(0, count), supports.subList(count, supports.size()), folded))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<Placement> place(
            Picture subject, List<Picture> beneath, List<Picture> beside, List<Picture> folded) {
        CardSizes.Size wanted = sizes.asSubject(subject);
        double chipsHeight = CHIPS_EMS * room.em();
        // While presenting, a menu stands in for the chips.
        double taken = folded.isEmpty() || room.presenting() ? 0 : chipsHeight + Room.GAP / 2;
        double column = beside.isEmpty()
                ? 0
                : Math.max(
                        largest(beside, CardSizes.Size::width),
                        Math.min(COLUMN * room.width(), room.width() - Room.GAP - wanted.width()));
        if (!beside.isEmpty() && !beneath.isEmpty()) {
            column = Math.max(largest(beside, CardSizes.Size::width), 0.33 * room.width());
        }
        boolean underColumn = chipsWidth(folded) <= column;
        Box left = new Box(
                0,
                0,
                room.width() - (beside.isEmpty() ? 0 : column + Room.GAP),
                room.height() - (underColumn ? 0 : taken));
        double needed = Math.max(wanted.height(), SUBJECT * room.width() * room.height() / left.width());
        double row = beneath.isEmpty()
                ? 0
                : Math.max(
                        largest(beneath, CardSizes.Size::height),
                        Math.min(0.46 * left.height(), left.height() - Room.GAP - needed));
        Box main = left.above(beneath.isEmpty() ? 0 : row + Room.GAP);
        boolean alone = beneath.isEmpty() && beside.isEmpty();
        if (!alone && !new CardSizes.Size(wanted.width(), Math.min(needed, left.height())).fits(main)) {
            return Optional.empty();
        }
        if (!alone && main.width() * main.height() < (SUBJECT - 0.004) * room.width() * room.height()) {
            return Optional.empty();
        }
        Map<Picture, Box> cards = new LinkedHashMap<>();
        cards.put(subject, main);
        share(beneath, left.below(main.height() + Room.GAP), true, cards);
        share(beside, new Box(left.right() + Room.GAP, 0, column, room.height() - taken), false, cards);
        if (Stream.concat(beneath.stream(), beside.stream())
                .anyMatch(picture -> !sizes.least(picture).fits(requireNonNull(cards.get(picture))))) {
            return Optional.empty();
        }
        List<Layout.Slot> slots = cards.entrySet().stream()
                .map(card -> new Layout.Slot(card.getKey(), room.share(card.getValue())))
                .toList();
        return Optional.of(new Placement(
                new Layout(slots),
                folded,
                room.share(new Box(0, room.height() - chipsHeight, room.width(), chipsHeight))));
    }

    /** Divides a row or a column in proportion to what each card needs. */
    private void share(List<Picture> pictures, Box area, boolean across, Map<Picture, Box> cards) {
        ToDoubleFunction<Picture> need = picture ->
                across ? sizes.least(picture).width() : sizes.least(picture).height();
        double stretch = ((across ? area.width() : area.height()) - Room.GAP * (pictures.size() - 1))
                / pictures.stream().mapToDouble(need).sum();
        double start = 0;
        for (Picture picture : pictures) {
            double length = stretch * need.applyAsDouble(picture);
            cards.put(
                    picture,
                    across
                            ? new Box(area.x() + start, area.y(), length, area.height())
                            : new Box(area.x(), area.y() + start, area.width(), length));
            start += length + Room.GAP;
        }
    }

    private double largest(List<Picture> pictures, ToDoubleFunction<CardSizes.Size> side) {
        return pictures.stream().map(sizes::least).mapToDouble(side).max().orElse(0);
    }

    private double chipsWidth(List<Picture> folded) {
        return room.em()
                * folded.stream()
                        .mapToDouble(picture -> 0.6 * picture.label().length() + 3.5)
                        .sum();
    }
}
