package mgx.ui.model;

import static java.util.stream.Collectors.joining;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import mgx.experiment.ValueType;
import mgx.experiment.file.Document;
import mgx.experiment.file.KeptFile;
import mgx.figure.paint.Theme;
import mgx.numerics.Numbers;

/** What the window remembers between starts. */
public record Settings(
        Theme theme, double type, long width, long height, boolean maximized, boolean welcomed, List<Path> recent) {
    public static final Settings DEFAULT = new Settings(Theme.LIGHT, 1, 1280, 720, false, false, List.of());
    public static final double SMALLEST_TYPE = 0.8;
    public static final double LARGEST_TYPE = 1.6;
    private static final int MOST_RECENT = 8;

    /** The platform's usual place for an application's data, unless {@code MGX_HOME} names another. */
    public static Path folder(String system, Map<String, String> environment, Path home) {
        Function<String, Optional<Path>> variable = name -> Optional.ofNullable(environment.get(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
        return variable.apply("MGX_HOME")
                .orElseGet(() -> system.startsWith("Windows")
                        ? variable.apply("APPDATA")
                                .orElse(home.resolve("AppData/Roaming"))
                                .resolve("Multigrid Explorer")
                        : system.startsWith("Mac")
                                ? home.resolve("Library/Application Support/Multigrid Explorer")
                                : variable.apply("XDG_DATA_HOME")
                                        .orElse(home.resolve(".local/share"))
                                        .resolve("multigrid-explorer"));
    }

    public static KeptFile<Settings> keptIn(Path folder, Consumer<String> warnings) {
        return new KeptFile<>(folder.resolve("settings.toml"), DEFAULT, Settings::read, Settings::text, warnings);
    }

    public Settings withTheme(Theme other) {
        return new Settings(other, type, width, height, maximized, welcomed, recent);
    }

    public Settings withType(double other) {
        return new Settings(
                theme,
                Math.max(SMALLEST_TYPE, Math.min(LARGEST_TYPE, Math.rint(10 * other) / 10)),
                width,
                height,
                maximized,
                welcomed,
                recent);
    }

    public Settings withWindow(long w, long h, boolean full) {
        return new Settings(theme, type, full ? width : w, full ? height : h, full, welcomed, recent);
    }

    public Settings afterWelcome() {
        return new Settings(theme, type, width, height, maximized, true, recent);
    }

    public Settings withRecent(Path file) {
        return new Settings(
                theme,
                type,
                width,
                height,
                maximized,
                welcomed,
                Stream.concat(Stream.of(file.toAbsolutePath().normalize()), recent.stream())
                        .distinct()
                        .limit(MOST_RECENT)
                        .toList());
    }

    private static Settings read(Document file) {
        file.allowOnly("format", "theme", "type", "width", "height", "maximized", "welcomed", "recent");
        ValueType<Long> size = new ValueType.Whole(0, 100_000);
        return new Settings(
                file.find("theme", ValueType.oneOf(Theme.values())).orElse(DEFAULT.theme),
                file.find("type", new ValueType.Real(SMALLEST_TYPE, LARGEST_TYPE))
                        .orElse(DEFAULT.type),
                file.find("width", size).orElse(DEFAULT.width),
                file.find("height", size).orElse(DEFAULT.height),
                file.find("maximized", new ValueType.Flag()).orElse(false),
                file.find("welcomed", new ValueType.Flag()).orElse(false),
                file.list("recent", new ValueType.Words()).stream()
                        .flatMap(Settings::path)
                        .toList());
    }

    /** A name that this locale cannot spell is no reason to give up the other settings. */
    private static Stream<Path> path(String name) {
        try {
            return Stream.of(Path.of(name));
        } catch (InvalidPathException foreign) {
            return Stream.empty();
        }
    }

    private String text() {
        return "theme = \"" + theme.key() + "\"\ntype = " + Numbers.exact(type) + "\nwidth = " + width + "\nheight = "
                + height + "\nmaximized = " + maximized + "\nwelcomed = " + welcomed + "\nrecent = "
                + recent.stream().map(file -> ValueType.quoted(file.toString())).collect(joining(", ", "[", "]\n"));
    }
}
