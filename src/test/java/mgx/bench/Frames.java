package mgx.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import mgx.Experiments;
import mgx.experiment.MethodKeys;
import mgx.experiment.ProblemKeys;
import mgx.figure.catalog.Tab;
import mgx.figure.view.ViewKeys;
import mgx.ui.Driver;
import mgx.ui.model.Frame;
import mgx.ui.model.Session;

/** The real window, on the display that is set. The property {@code minutes} is the length of the memory test. */
public final class Frames {
    private final Driver window;
    private final Session session;

    private Frames(Driver window) {
        this.window = window;
        this.session = window.session;
    }

    public static void main(String[] arguments) throws IOException {
        Path home = Files.createTempDirectory(Path.of("target"), "home");

        try (Driver window = new Driver(home)) {
            Frames frames = new Frames(window);
            for (String size :
                    List.of("cells=64", "cells=1024", "cells=4096", "dimension=2 cells=128", "dimension=2 cells=256")) {
                List.of(Tab.SMOOTHING, Tab.STAGE, Tab.CYCLES).forEach(tab -> frames.play(size, tab));
            }
            frames.play("domain=l-shape", Tab.STAGE);
            frames.play("dimension=2 cells=256 centering=cell", Tab.BOUNDARY);
            frames.play("dimension=2 cells=256 nonlinearity=u^3 rhs=10", Tab.STAGE);
            frames.play("domain=l-shape refinement=adaptive refinements=16 rhs=1", Tab.STAGE);
            frames.play("equation=maxwell cells=64", Tab.STAGE);
            frames.play("equation=maxwell cells=256", Tab.STAGE);
            frames.pan();
            frames.step();
            frames.cancel();
            frames.soak(Integer.getInteger("minutes", 10));
        }
        System.exit(0);
    }

    private void open(String pairs, Tab tab) {
        window.show(Experiments.of("initial_error=noise " + pairs), tab);
    }

    /** The milliseconds between pulses. JavaFX holds a pulse back until the last picture has been rendered. */
    private static Samples intervals(long millis, Runnable eachPulse) {
        Samples intervals = new Samples();
        AnimationTimer timer = new AnimationTimer() {
            private long last;

            @Override
            public void handle(long pulse) {
                long now = System.nanoTime();
                if (last != 0) {
                    intervals.add((now - last) * 1e-6);
                }
                last = now;
                eachPulse.run();
            }
        };
        Driver.run(timer::start);
        Driver.sleep(millis);
        Driver.run(timer::stop);
        return intervals;
    }

    private void play(String size, Tab tab) {
        open(size, tab);
        Driver.run(session.transport()::toggle);
        Driver.sleep(2_000);
        Samples frames = intervals(8_000, () -> {});
        Driver.run(() -> session.transport().seek(10));
        window.settle();
        Samples drags = new Samples();
        for (int k = 0; k < 30; k++) {
            String weight = "0." + (50 + k);
            drags.add(untilShown(
                    () -> session.experiment().type(MethodKeys.WEIGHT, weight),
                    frame -> frame.subject()
                            .whole()
                            .experiment()
                            .equals(session.experiment().get())));
        }
        Samples.print(
                "%-22s %-9s %5.1f%% of frames within 20 ms (95%% within %.1f ms); slider to picture %s ms",
                size, tab.key(), 100 * frames.shareWithin(20), frames.quantile(0.95), drags);
    }

    /** The milliseconds from an action to the end of the pulse that paints its frame. */
    private double untilShown(Runnable action, Predicate<Frame> wanted) {
        CompletableFuture<Long> painted = new CompletableFuture<>();
        Runnable listener = () ->
                session.board().frame().get().filter(wanted).ifPresent(frame -> painted.complete(System.nanoTime()));
        long begun = System.nanoTime();
        Driver.run(() -> {
            action.run();
            window.stage.getScene().addPostLayoutPulseListener(listener);
        });
        double millis = (painted.join() - begun) * 1e-6;
        Driver.run(() -> window.stage.getScene().removePostLayoutPulseListener(listener));
        return millis;
    }

    private void pan() {
        open("domain=l-shape refinements=6", Tab.GRIDS);
        Driver.run(() -> session.screen().set(ViewKeys.ZOOM, 6.0));
        Runnable drag = () -> session.screen().set(ViewKeys.PAN_X, 0.4 + 0.1 * Math.sin(System.nanoTime() * 2e-9));
        Samples unused = intervals(2_000, drag);
        Samples frames = intervals(6_000, drag);
        Samples.print(
                "Panning 98,304 triangles and their coarser meshes: frames of %.1f ms, 95%% within %.1f ms",
                frames.median(), frames.quantile(0.95));
    }

    private void step() {
        open("dimension=2 cells=1024 smoother=red-black", Tab.STAGE);
        for (int by : List.of(1, -1)) {
            Samples steps = Samples.of(70, () -> {
                long target = window.frame().position() + by;
                return untilShown(() -> session.transport().step(by), frame -> frame.position() == target);
            });
            Samples.print(
                    "A step %s at 1,024 cells: %s ms, %.0f%% within 100 ms",
                    by > 0 ? "forward" : "back", steps, 100 * steps.shareWithin(100));
        }
    }

    private void cancel() {
        Samples.print(
                "2,048 cells to first picture: %.0f ms",
                untilShown(
                        () -> session.experiment().type(ProblemKeys.CELLS, "2048"),
                        frame -> frame.subject().experiment().get(ProblemKeys.CELLS) == 2048));
        Samples cancels = new Samples();
        for (int k = 0; k < 12; k++) {
            open("cells=64", Tab.STAGE);
            Driver.run(() -> session.experiment().change(Experiments.of("dimension=2 cells=2048 rhs=1")));
            Driver.sleep(50 + 100L * k);
            cancels.add(1e3
                    * Samples.seconds(() -> {
                        Driver.run(session.board()::cancel);
                        Driver.await(() -> !session.board().busy().get());
                    }));
        }
        Samples.print("Cancel at 2,048 cells: %s ms", cancels);
    }

    private void soak(int minutes) {
        List<Tab> tabs = Stream.of(Tab.values()).filter(tab -> tab != Tab.RACE).toList();
        open("dimension=2 cells=64", Tab.CYCLES);
        Driver.run(() -> session.transport().speed().set(4));
        List<String> live = new ArrayList<>();
        for (int minute = 0; minute < minutes; minute++) {
            for (int k = 0; k < 3 * tabs.size(); k++) {
                Tab tab = tabs.get(k % tabs.size());
                Driver.run(() -> session.screen().show(tab));
                Driver.sleep(200);
                Driver.run(session.transport()::toggle);
                Driver.sleep(20_000 / tabs.size() - 200);
            }
            Driver.run(() -> session.screen().show(Tab.CYCLES));
            window.settle();
            // JavaFX lets go of an image's texture only in a pulse after the image has been collected.
            for (int round = 0; round < 3; round++) {
                ManagementFactory.getMemoryMXBean().gc();
                Driver.run(() -> session.transport().step(1));
                Driver.sleep(700);
            }
            ManagementFactory.getMemoryMXBean().gc();
            live.add(String.format(
                    Locale.ROOT,
                    "%.1f",
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1048576.0));
        }
        Samples.print("Live heap after each minute of playing and switching: %s MiB", live);
        Driver.sleep(10_000);
        Supplier<java.time.Duration> used =
                () -> ProcessHandle.current().info().totalCpuDuration().orElseThrow();
        java.time.Duration before = used.get();
        Driver.sleep(20_000);
        Samples.print("Paused: %.2f%% of one core", used.get().minus(before).toMillis() / 200.0);
    }
}
