import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Builds an application with its own Java runtime, and this platform's installer of it, in target/installer. */
final class Installer {
    private static final Path INPUT = Path.of("target", "installer-input");
    private static final Path RUNTIME = Path.of("target", "installer-runtime");
    private static final Path OUTPUT = Path.of("target", "installer");
    private static final String MODULES = "java.desktop,java.logging,java.xml,jdk.charsets,jdk.unsupported";
    private static final String DEBIAN_NEEDS =
            "libgtk-3-0 | libgtk-3-0t64, libpangoft2-1.0-0, libxtst6, libxxf86vm1, fontconfig, fonts-dejavu-core";

    private Installer() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        String system = System.getProperty("os.name");
        boolean windows = system.startsWith("Windows");
        boolean mac = system.startsWith("Mac");
        gatherInput();
        linkRuntime();
        List<String> application = List.of(
                "--name",
                windows || mac ? "Multigrid Explorer" : "mgx",
                "--app-version",
                arguments[0],
                "--description",
                "Multigrid Explorer",
                "--vendor",
                "Multigrid Explorer",
                "--input",
                INPUT.toString(),
                "--main-jar",
                "mgx.jar",
                "--runtime-image",
                RUNTIME.toString(),
                "--java-options",
                "-XX:MaxRAMPercentage=50 -XX:+UnlockDiagnosticVMOptions -XX:-DisplayVMOutput",
                "--java-options",
                "-XX:CompilerDirectivesFile=$APPDIR/compiler.json",
                "--icon",
                "assets/icon." + (windows ? "ico" : mac ? "icns" : "png"),
                "--dest",
                OUTPUT.toString());
        List<String> console = windows ? List.of("--add-launcher", "mgx=src/package/console.properties") : List.of();
        jpackage(application, console, List.of("--type", "app-image"));
        jpackage(
                application,
                console,
                windows
                        ? List.of("--type", "msi", "--win-menu", "--win-per-user-install")
                        : mac
                                ? List.of("--type", "dmg")
                                : List.of(
                                        "--type",
                                        "deb",
                                        "--resource-dir",
                                        "src/package",
                                        "--linux-package-name",
                                        "multigrid-explorer",
                                        "--linux-package-deps",
                                        DEBIAN_NEEDS,
                                        "--linux-app-category",
                                        "education",
                                        "--linux-menu-group",
                                        "Education;Science;Math",
                                        "--linux-shortcut"));
    }

    private static void gatherInput() throws IOException {
        for (Path old : Stream.of(INPUT, RUNTIME, OUTPUT).filter(Files::exists).toList()) {
            for (Path file :
                    below(old).stream().sorted(Comparator.reverseOrder()).toList()) {
                // Windows refuses to delete a read-only file, such as the archive of classes.
                file.toFile().setWritable(true);
                Files.delete(file);
            }
        }
        Files.copy(Path.of("target", "mgx.jar"), Files.createDirectories(INPUT).resolve("mgx.jar"));
        Files.copy(Path.of("src", "package", "compiler.json"), INPUT.resolve("compiler.json"));
        Path classes = Path.of("target", "classes");
        for (Path file : below(classes.resolve("licenses")).stream()
                .filter(Files::isRegularFile)
                .toList()) {
            Path copy = INPUT.resolve(classes.relativize(file));
            Files.createDirectories(copy.getParent());
            Files.copy(file, copy);
        }
    }

    /** A runtime that jpackage links itself has no archive of Java's own classes, and starts more slowly. */
    private static void linkRuntime() throws IOException, InterruptedException {
        run(
                "jlink",
                "--add-modules",
                MODULES,
                "--strip-debug",
                "--no-header-files",
                "--no-man-pages",
                "--output",
                RUNTIME.toString());
        int status = new ProcessBuilder(RUNTIME.resolve("bin").resolve("java").toString(), "-Xshare:dump")
                .inheritIO()
                .start()
                .waitFor();
        if (status != 0) {
            System.exit(status);
        }
    }

    private static List<Path> below(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.toList();
        }
    }

    private static void jpackage(List<String> application, List<String> launchers, List<String> kind) {
        run(
                "jpackage",
                Stream.of(application, launchers, kind).flatMap(List::stream).toArray(String[]::new));
    }

    private static void run(String tool, String... arguments) {
        int status = ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments);
        if (status != 0) {
            System.exit(status);
        }
    }
}
