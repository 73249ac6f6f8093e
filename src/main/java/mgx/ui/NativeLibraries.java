package mgx.ui;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import mgx.numerics.InputException;

/** The jar holds JavaFX's native libraries for every system. This unpacks the right ones, and tells JavaFX where they are. */
final class NativeLibraries {
    private NativeLibraries() {}

    /** JavaFX's name for a system and a processor, from Java's properties {@code os.name} and {@code os.arch}. */
    static String platform(String system, String processor) {
        boolean intel = Set.of("amd64", "x86_64").contains(processor);
        boolean arm = processor.equals("aarch64");
        if (system.startsWith("Windows") && intel) {
            return "win";
        }
        if (system.startsWith("Mac") && (intel || arm)) {
            return arm ? "mac-aarch64" : "mac";
        }
        if (system.startsWith("Linux") && (intel || arm)) {
            return arm ? "linux-aarch64" : "linux";
        }
        String advice = system.startsWith("Windows")
                ? " Install a 64-bit Java for x64 processors. Windows on ARM can run that too."
                : " The commands work all the same: see \"mgx --help\".";
        throw new InputException("The window needs JavaFX, which does not exist for " + system + " with a Java for "
                + processor + "." + advice);
    }

    /** Outside of the jar there is nothing to do, since JavaFX then has its libraries on the class path or in the runtime. */
    static void install() {
        Optional<Path> jar = ownJar();
        if (jar.isEmpty()) {
            return;
        }
        String platform = platform(System.getProperty("os.name"), System.getProperty("os.arch"));
        Path folder;
        try {
            try {
                folder = unpack(jar.get(), platform, Path.of(System.getProperty("user.home"), ".openjfx", "cache"));
            } catch (IOException readOnlyHome) {
                folder = unpack(jar.get(), platform, Files.createTempDirectory("mgx"));
            }
        } catch (IOException fault) {
            throw new InputException(
                    "JavaFX cannot be unpacked into your home folder or a temporary one: " + fault.getMessage() + ".");
        }
        // JavaFX reads this property anew for each library.
        System.setProperty(
                "java.library.path", folder + File.pathSeparator + System.getProperty("java.library.path", ""));
    }

    private static Optional<Path> ownJar() {
        try {
            URI source = NativeLibraries.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI();
            return Optional.of(source)
                    .filter(place -> place.getScheme().equals("file"))
                    .map(Path::of)
                    .filter(Files::isRegularFile);
        } catch (URISyntaxException | IllegalArgumentException notAFile) {
            return Optional.empty();
        }
    }

    /** Returns the folder. Its name has the checksum of JavaFX's main library, so two releases never share one. */
    static Path unpack(Path jar, String platform, Path cache) throws IOException {
        String prefix = "natives/" + platform + "/";
        try (JarFile archive = new JarFile(jar.toFile(), false)) {
            long checksum = 0;
            for (String glass : List.of("libglass.so", "libglass.dylib", "glass.dll")) {
                JarEntry entry = archive.getJarEntry(prefix + glass);
                checksum += entry == null ? 0 : entry.getCrc();
            }
            Path folder = Files.createDirectories(cache.resolve("mgx-" + platform + "-" + Long.toHexString(checksum)));
            for (String name : names(archive, prefix, folder.resolveSibling(folder.getFileName() + ".txt"))) {
                JarEntry entry = archive.getJarEntry(prefix + name);
                Path file = folder.resolve(name);
                if (!Files.isRegularFile(file) || Files.size(file) != entry.getSize()) {
                    try (InputStream in = archive.getInputStream(entry)) {
                        copy(in, file);
                    }
                }
            }
            return folder;
        }
    }

    /** A search through the whole jar would delay every start, so its result is kept in {@code list}. */
    private static List<String> names(JarFile archive, String prefix, Path list) throws IOException {
        if (Files.isRegularFile(list)) {
            List<String> kept = Files.readAllLines(list, ISO_8859_1);
            if (!kept.isEmpty() && kept.stream().allMatch(name -> archive.getEntry(prefix + name) != null)) {
                return kept;
            }
        }
        List<String> names = archive.stream()
                .filter(entry -> entry.getName().startsWith(prefix) && !entry.isDirectory())
                .map(entry -> entry.getName().substring(prefix.length()))
                .toList();
        copy(new ByteArrayInputStream(String.join("\n", names).getBytes(ISO_8859_1)), list);
        return names;
    }

    /** A second window that starts at the same time never sees half a file. */
    private static void copy(InputStream in, Path file) throws IOException {
        Path part = file.resolveSibling(file.getFileName() + "." + System.nanoTime());
        try {
            Files.copy(in, part);
            Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(part);
        }
    }
}
