package mgx.experiment.file;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import mgx.numerics.Cancellation;
import mgx.numerics.InputException;

/** Writes a file beside its target and then renames it, so that a failure leaves the old file whole. */
public final class SafeFile {
    /** Writes the new content. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private SafeFile() {}

    public static void write(Path file, String text) {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    public static void write(Path file, Content content) {
        try {
            replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
        } catch (IOException fault) {
            Cancellation.check();
            throw new InputException("Cannot write " + file + ": " + TextFiles.cause(fault) + "."
                    + (Files.isRegularFile(file) ? " The old file is unchanged." : ""));
        }
    }

    /** Makes a folder, unless it is there. */
    public static void folder(Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (IOException fault) {
            throw new InputException("Cannot make the folder " + folder + ": " + TextFiles.cause(fault) + ".");
        }
    }

    /** Makes a folder for many files, and refuses one that already holds any. */
    public static void emptyFolder(Path folder) {
        folder(folder);
        if (!TextFiles.list(folder).isEmpty()) {
            throw new InputException(folder + " is not empty. Choose a new folder, so that nothing is overwritten.");
        }
    }

    private static void replace(Path target, Content content) throws IOException {
        boolean exists = Files.exists(target);
        if (exists && !Files.isRegularFile(target)) {
            throw new IOException("it is not a plain file");
        }
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        Path temporary = target.resolveSibling(".mgx-" + UUID.randomUUID() + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel)) {
                    /** Libraries close the stream that they are given, but the channel must stay open to be forced. */
                    @Override
                    public void close() throws IOException {
                        flush();
                    }
                };
                content.writeTo(out);
                out.flush();
                channel.force(true);
            }
            if (exists && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
            }
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }
}
