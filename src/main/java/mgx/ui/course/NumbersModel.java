package mgx.ui.course;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import mgx.experiment.lab.Laboratory;
import mgx.lesson.Page;
import mgx.lesson.question.Reading;
import mgx.lesson.text.Quote;
import mgx.ui.model.Session;
import mgx.ui.model.Worker;

/** The numbers of the open page: those that its text and its table quote, and the readings that follow the experiment. */
final class NumbersModel {
    private final Session session;
    private final Worker quoter;
    private final Worker reader;
    private final ObjectProperty<Map<Quote, Double>> values = new SimpleObjectProperty<>(Map.of());
    private final ObjectProperty<List<Reading>> readings = new SimpleObjectProperty<>(List.of());
    private Optional<Page> page = Optional.empty();

    NumbersModel(Session session) {
        this.session = session;
        quoter = session.worker();
        reader = session.worker();
        session.experiment().lab().subscribe((before, now) -> read());
    }

    ReadOnlyObjectProperty<Map<Quote, Double>> values() {
        return values;
    }

    ReadOnlyObjectProperty<List<Reading>> readings() {
        return readings;
    }

    /** Whether the readings are those of an earlier experiment. */
    ReadOnlyBooleanProperty outdated() {
        return reader.busy();
    }

    String text(Quote quote) {
        return Optional.ofNullable(values.get().get(quote)).map(quote::text).orElse("…");
    }

    void follow(Optional<Page> next) {
        if (next.equals(page)) {
            return;
        }
        page = next;
        quoter.cancel();
        values.set(Map.of());
        readings.set(List.of());
        next.ifPresent(open -> quoter.submit(() -> open.values(open.staging().subject()), values::set));
        read();
    }

    /** A page's experiment takes a moment to be built, and until then the laboratory is the last page's. */
    private void read() {
        reader.cancel();
        Optional<Laboratory> current = session.experiment()
                .lab()
                .get()
                .filter(lab -> lab.experiment().equals(session.experiment().get()));
        page.filter(Page::hasReadings)
                .ifPresent(open -> current.ifPresent(
                        lab -> reader.submit(() -> open.readings(open.staging().subject(lab)), readings::set)));
    }
}
