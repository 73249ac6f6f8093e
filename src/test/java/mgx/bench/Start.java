package mgx.bench;

import java.awt.AWTException;
import java.awt.Rectangle;
import java.awt.Robot;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.stage.Stage;
import mgx.figure.paint.Theme;
import mgx.ui.Driver;

/** The time to the first picture, against a JavaFX window with one button. The programs take turns on the display that is set. */
public final class Start {
    private static final Rectangle WATCHED = new Rectangle(130, 170, 300, 160);
    private static final int CURVE = Theme.LIGHT.series(0).getRGB();

    private Start() {}

    /** A window that shows the colour of the error's curve in the same place. */
    public static final class OneButton {
        private OneButton() {}

        public static void main(String[] arguments) {
            Platform.startup(() -> {
                Button button = new Button("OK");
                button.setStyle("-fx-background-color: #" + arguments[0]);
                Stage stage = new Stage();
                stage.setScene(new Scene(button, 1280, 720));
                stage.show();
            });
        }
    }

    public static void main(String[] arguments) throws IOException, AWTException {
        Path home = Files.createTempDirectory(Path.of("target"), "home");
        // Every start after a user's first has settings to read.
        Files.writeString(home.resolve("settings.toml"), "format = 1\n");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String javafx = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> entry.contains("javafx-") || entry.endsWith("test-classes"))
                .collect(Collectors.joining(File.pathSeparator));
        Map<String, List<String>> programs = new LinkedHashMap<>();
        programs.put(
                "One button",
                List.of(
                        java,
                        "-cp",
                        javafx,
                        OneButton.class.getName(),
                        Integer.toHexString(CURVE).substring(2)));
        programs.put("./mgx", List.of("./mgx"));
        programs.put("java -jar", List.of(java, "-jar", "target/mgx.jar"));
        Path installed = Path.of("target", "installer", "mgx", "bin", "mgx");
        if (Files.exists(installed)) {
            programs.put("The application", List.of(installed.toString()));
        }

        Robot eye = new Robot();
        Map<String, Samples> times = new LinkedHashMap<>();
        programs.forEach(
                (name, command) -> Samples.print("%s, the first time: %.2f s", name, seconds(eye, command, home)));
        for (int round = 0; round < 9; round++) {
            programs.forEach((name, command) ->
                    times.computeIfAbsent(name, unused -> new Samples()).add(seconds(eye, command, home)));
        }
        double reference = times.get("One button").median();
        times.forEach((name, samples) ->
                Samples.print("%s: %s s, %.2f times one button", name, samples, samples.median() / reference));
        System.exit(0);
    }

    /** Watches the screen for the colour of the error's curve. */
    private static double seconds(Robot eye, List<String> command, Path home) {
        try {
            ProcessBuilder launcher = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
            launcher.environment().put("MGX_HOME", home.toString());
            long begun = System.nanoTime();
            Process program = launcher.start();
            while (IntStream.of(eye.createScreenCapture(WATCHED)
                            .getRGB(0, 0, WATCHED.width, WATCHED.height, null, 0, WATCHED.width))
                    .noneMatch(rgb -> rgb == CURVE)) {
                if (!program.isAlive()) {
                    throw new IllegalStateException(command + " ended with no picture");
                }
                // Looking more often would take a good part of a core from the program.
                Driver.sleep(40);
            }
            double seconds = (System.nanoTime() - begun) * 1e-9;
            program.destroy();
            program.onExit().join();
            Driver.sleep(500);
            return seconds;
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
