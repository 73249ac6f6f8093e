package mgx.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import mgx.Experiments;
import mgx.experiment.Experiment;
import mgx.experiment.MethodKeys;
import mgx.experiment.ProblemKeys;
import mgx.experiment.file.TextFiles;
import mgx.figure.catalog.Picture;
import mgx.figure.paint.Theme;
import mgx.numerics.Lazy;
import mgx.ui.compare.ComparisonModel;
import mgx.ui.files.RecoveryModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The models with no window: the test's own thread stands in for the window's. */
class SessionTest {
    @TempDir
    Path home;

    private final BlockingQueue<Runnable> events = new LinkedBlockingQueue<>();

    private Frame settle(Session session) throws InterruptedException {
        while (session.threads().jobs().get() > 0) {
            events.take().run();
        }
        return session.board().frame().get().orElseThrow();
    }

    @Test
    void theNewestRequestWins() throws InterruptedException {
        Session session = Session.start(home, events::add);
        Stream.of("128", "4096", "32").forEach(cells -> session.experiment().type(ProblemKeys.CELLS, cells));
        Frame frame = settle(session);
        assertThat(frame.subject().experiment().get(ProblemKeys.CELLS)).isEqualTo(32);
        assertThat(frame.tiles()).allMatch(tile -> tile.figure().isPresent());
    }

    @Test
    void aLateFrameOfTheLastPageDoesNotMoveTheNextOne() throws InterruptedException {
        Session session = Session.start(home, events::add);
        session.open(Experiments.of("cells=32 levels=4 rhs=1 tolerance=0 iterations=30"));
        Frame late = settle(session);
        session.experiment().load(Experiments.of("cells=32 rhs=1 tolerance=0 iterations=30"), Optional.empty());
        session.transport().restart(250);
        session.transport().arrived(late);
        assertThat(settle(session).position()).isEqualTo(250);
    }

    @Test
    void aLargeErrorOnEdgesIsSplitAfterTheFirstFrame() throws InterruptedException {
        Session session = Session.start(home, events::add);
        session.open(Experiments.of("equation=maxwell cells=128 initial_error=noise iterations=2"));
        session.screen().toggleEnlarged(Picture.PARTS);
        Frame frame = settle(session);
        assertThat(frame.tiles()).isNotEmpty().allMatch(tile -> tile.figure().isPresent());
        assertThat(frame.tiles().get(0).figure().orElseThrow().description()).startsWith("Gradient, norm");
    }

    @Test
    void aFaultKeepsTheLastGoodPictureUntilItIsMended() throws InterruptedException {
        Session session = Session.start(home, events::add);
        Frame good = settle(session);
        session.experiment().type(ProblemKeys.COEFFICIENT, "x-0.5");
        assertThat(settle(session).subject().whole()).isSameAs(good.subject().whole());
        assertThat(session.experiment().fault().get().orElseThrow().describe())
                .contains("problem.coefficient", "positive");
        session.experiment().undo();
        settle(session);
        assertThat(session.experiment().fault().get()).isEmpty();
    }

    @Test
    void playingStopsWhereTheRunDiverges() throws InterruptedException {
        Session session = Session.start(home, events::add);
        session.experiment().type(MethodKeys.WEIGHT, "3");
        settle(session);
        session.transport().toggle();
        while (session.transport().moving().get()) {
            session.transport().tick(0.1);
            settle(session);
        }
        assertThat(settle(session).caption()).startsWith("Diverged").contains("weight 3");
    }

    @Test
    void cancelTakesBackWhatHasNotReachedTheScreen() throws InterruptedException {
        Session session = Session.start(home, events::add);
        settle(session);
        session.experiment()
                .load(Experiments.of("dimension=2 cells=512 rhs=1"), Optional.of(home.resolve("large.toml")));
        session.board().cancel();
        assertThat(settle(session).subject().whole().experiment())
                .isEqualTo(session.experiment().get())
                .isEqualTo(ExperimentModel.FIRST);
        assertThat(session.experiment().file().get()).isEmpty();
    }

    @Test
    void anAnalysisThatRanOutOfMemoryIsTriedAgain() throws InterruptedException {
        Session session = Session.start(home, events::add);
        settle(session);
        AtomicInteger tries = new AtomicInteger();
        Lazy<Integer> analysis = new Lazy<>(() -> {
            tries.incrementAndGet();
            throw new OutOfMemoryError();
        });
        for (int round = 1; round <= 2; round++) {
            session.board().await(Set.of(analysis));
            settle(session);
            assertThat(session.board().halted().get()).isTrue();
            assertThat(tries).hasValue(round);
        }
    }

    @Test
    void undoStopsAtTheOpeningOfAFile() {
        Session session = Session.start(home, events::add);
        session.experiment().load(Experiments.of("cells=8"), Optional.of(home.resolve("e.toml")));
        session.experiment().undo();
        assertThat(session.experiment().get()).isEqualTo(Experiments.of("cells=8"));
    }

    @Test
    void unsavedWorkComesBackAfterACrashButNotToANeighbour() throws InterruptedException {
        Session first = Session.start(home, events::add);
        RecoveryModel crashing = new RecoveryModel(first, new ComparisonModel(first));
        first.experiment().type(ProblemKeys.CELLS, "24");
        while (!Files.isDirectory(home.resolve("unsaved"))
                || first.threads().jobs().get() > 0) {
            events.take().run();
        }
        assertThat(recovered()).isEqualTo(ExperimentModel.FIRST);
        crashing.close(true);
        assertThat(recovered()).isEqualTo(first.experiment().get());
        assertThat(recovered()).isEqualTo(ExperimentModel.FIRST);
    }

    private Experiment recovered() {
        Session next = Session.start(home, event -> {});
        RecoveryModel recovery = new RecoveryModel(next, new ComparisonModel(next));
        recovery.recover();
        recovery.close(false);
        return next.experiment().get();
    }

    @Test
    void settingsOfFormat1OpenWhole() throws IOException {
        Path file = Files.writeString(home.resolve("settings.toml"), TextFiles.packed("format-1/settings.toml"));
        assertThat(Settings.keptIn(home, warning -> {
                            throw new AssertionError(warning);
                        })
                        .update(same -> same))
                .isEqualTo(new Settings(Theme.DARK, 1.2, 1100, 700, true, true, List.of(Path.of("lecture.toml"))));
        assertThat(file).hasContent(TextFiles.packed("format-1/settings.toml"));
    }

    @ParameterizedTest
    @CsvSource({
        "Linux,.local/share/multigrid-explorer",
        "Mac OS X,Library/Application Support/Multigrid Explorer",
        "Windows 11,AppData/Roaming/Multigrid Explorer"
    })
    void keepsItsFilesInThePlatformsUsualPlace(String system, String place) {
        assertThat(Settings.folder(system, Map.of(), home)).isEqualTo(home.resolve(place));
    }
}
