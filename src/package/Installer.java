import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Builds an application with its own Java runtime, and this platform's installer of it, in target/installer. */
final class Installer {
    private static final Path INPUT = Path.of("target", "installer-input");
    private static final Path MODULE = Path.of("target", "installer-module");
    private static final Path RUNTIME = Path.of("target", "installer-runtime");
    private static final Path OUTPUT = Path.of("target", "installer");
    private static final int TRIAL_SECONDS = 15;
    private static final String NATIVE = "--enable-native-access=mgx";
    private static final String MAIN = "mgx/mgx.Main";
    private static final String DEBIAN_NEEDS =
            "libgtk-3-0 | libgtk-3-0t64, libpangoft2-1.0-0, libxtst6, libxxf86vm1, fontconfig, fonts-dejavu-core";

    private Installer() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        String system = System.getProperty("os.name");
        boolean windows = system.startsWith("Windows");
        boolean mac = system.startsWith("Mac");
        gatherInput();
        linkRuntime(arguments[0]);
        copyNativeLibraries(windows, mac);
        archiveClasses();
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
                "--module",
                MAIN,
                "--runtime-image",
                RUNTIME.toString(),
                "--java-options",
                "-XX:MaxRAMPercentage=50 -XX:+UnlockDiagnosticVMOptions -XX:-DisplayVMOutput " + NATIVE,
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
        for (Path old :
                Stream.of(INPUT, MODULE, RUNTIME, OUTPUT).filter(Files::exists).toList()) {
            for (Path file :
                    below(old).stream().sorted(Comparator.reverseOrder()).toList()) {
                // Windows refuses to delete a read-only file, such as the archive of classes.
                file.toFile().setWritable(true);
                Files.delete(file);
            }
        }
        Files.copy(
                Path.of("src", "package", "compiler.json"),
                Files.createDirectories(INPUT).resolve("compiler.json"));
        copyFolder(Path.of("target", "classes", "licenses"), INPUT.resolve("licenses"));
    }

    /** An archive of classes is tied to the place and the date of a jar, so the program goes into the runtime itself. */
    private static void linkRuntime(String version) throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(Path.of("target", "mgx.jar"));
                Stream<Path> top = Files.list(jar.getPath("/"))) {
            for (Path part : top.filter(path -> !path.endsWith("natives")).toList()) {
                copyFolder(part, MODULE.resolve(part.getFileName().toString()));
            }
        }
        run("javac", "--module-version", version, "-d", MODULE.toString(), "src/package/module/module-info.java");
        run(
                "jlink",
                "--module-path",
                MODULE.toString(),
                "--add-modules",
                "mgx",
                "--strip-debug",
                "--no-header-files",
                "--no-man-pages",
                "--output",
                RUNTIME.toString());
    }

    /** JavaFX looks there when it is part of a runtime. */
    private static void copyNativeLibraries(boolean windows, boolean mac) throws IOException {
        String platform = windows ? "win" : mac ? "mac" : "linux";
        if (System.getProperty("os.arch").equals("aarch64")) {
            platform += "-aarch64";
        }
        copyFolder(Path.of("target", "classes", "natives", platform), RUNTIME.resolve(windows ? "bin/javafx" : "lib"));
    }

    /** Opens the window once, and archives the classes that it loads. The application then starts from that archive. */
    private static void archiveClasses() throws IOException, InterruptedException {
        Path list = MODULE.resolve("classes.txt");
        ProcessBuilder trial = java("-XX:DumpLoadedClassList=" + list, NATIVE, "--module", MAIN);
        trial.environment().put("MGX_HOME", MODULE.resolve("home").toString());
        Process window = trial.start();
        if (window.waitFor(TRIAL_SECONDS, TimeUnit.SECONDS)) {
            System.err.println("The window did not open here, so this application will start more slowly.");
            await(java("-Xshare:dump"));
            return;
        }
        window.destroy();
        window.waitFor();
        // From version 25 on, Java can archive the linking of the classes too.
        String linking = Runtime.version().feature() >= 25 ? "-XX:+AOTClassLinking" : "-Xshare:dump";
        await(java(
                "-Xshare:dump", linking, "-XX:SharedClassListFile=" + list, "-Xlog:disable", NATIVE, "--module", MAIN));
    }

    private static ProcessBuilder java(String... arguments) {
        String java = RUNTIME.resolve("bin").resolve("java").toString();
        return new ProcessBuilder(
                        Stream.concat(Stream.of(java), Stream.of(arguments)).toList())
                .inheritIO();
    }

    private static void await(ProcessBuilder command) throws IOException, InterruptedException {
        int status = command.start().waitFor();
        if (status != 0) {
            System.exit(status);
        }
    }

    private static void copyFolder(Path from, Path to) throws IOException {
        for (Path file : below(from).stream().filter(Files::isRegularFile).toList()) {
            Path copy = to.resolve(from.relativize(file).toString());
            Files.createDirectories(copy.getParent());
            Files.copy(file, copy);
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
