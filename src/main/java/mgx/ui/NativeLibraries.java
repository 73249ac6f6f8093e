package mgx.ui;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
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

    /** Outside of the jar there is nothing to do, since JavaFX then has its own libraries on the class path. */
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
            return Optional.of(Path.of(NativeLibraries.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI()))
                    .filter(Files::isRegularFile);
        } catch (URISyntaxException | IllegalArgumentException notAFile) {
            return Optional.empty();
        }
    }

    /** Returns the folder. Its name comes from the checksums, so two releases never share one. */
    static Path unpack(Path jar, String platform, Path cache) throws IOException {
        String prefix = "natives/" + platform + "/";
        try (JarFile archive = new JarFile(jar.toFile(), false)) {
            List<JarEntry> entries = new ArrayList<>();
            long checksum = 0;
            for (JarEntry entry : Collections.list(archive.entries())) {
                if (entry.getName().startsWith(prefix) && !entry.isDirectory()) {
                    entries.add(entry);
                    checksum += entry.getCrc();
                }
            }
            Path folder = Files.createDirectories(cache.resolve("mgx-" + platform + "-" + Long.toHexString(checksum)));
            for (JarEntry entry : entries) {
                Path file = folder.resolve(entry.getName().substring(prefix.length()));
                if (!Files.isRegularFile(file) || Files.size(file) != entry.getSize()) {
                    copy(archive, entry, file);
                }
            }
            return folder;
        }
    }

    /** A second window that starts at the same time never sees half a file. */
    private static void copy(JarFile archive, JarEntry entry, Path file) throws IOException {
        Path part = file.resolveSibling(file.getFileName() + "." + System.nanoTime());
        try (InputStream in = archive.getInputStream(entry)) {
            Files.copy(in, part);
            Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(part);
        }
    }
}
