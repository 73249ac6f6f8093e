package mgx.experiment.file;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import mgx.numerics.Cancellation;
import mgx.numerics.InputException;
import mgx.numerics.Spelling;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;

/**
 * The bytes of a mesh or a matrix, which collections ship compressed or in an archive. Nothing is written to disk.
 *
 * @param name the file, and the entry if it is an archive
 */
record Unpacked(String name, byte[] bytes) {
    private static final long SIZE_LIMIT = 512 * TextFiles.MEBIBYTE;
    private static final Pattern ARCHIVE = Pattern.compile("(?is)(.*)\\.(tar(\\.gz|\\.bz2)?|tgz|zip)");

    static boolean isArchive(Path file) {
        return ARCHIVE.matcher(file.toString()).matches();
    }

    /** Of an archive it takes the entry with the given extension. */
    static Unpacked read(Path file, String extension) {
        // The bytes, the entries and the finished matrix are in memory together.
        long limit = Math.min(SIZE_LIMIT, Runtime.getRuntime().maxMemory() / 5);
        try {
            if (isArchive(file)) {
                return entry(file, choose(file, extension), limit);
            }
            byte[] bytes = TextFiles.bytes(file, limit);
            if (!isCompressed(bytes)) {
                return new Unpacked(file.toString(), bytes);
            }
            try (InputStream in = decompressed(new ByteArrayInputStream(bytes))) {
                return new Unpacked(file.toString(), limited(in, file, limit));
            }
        } catch (IOException fault) {
            throw TextFiles.unreadable(file, fault);
        }
    }

    /** The names of an archive's files, without the shadows that macOS adds. */
    static List<String> entries(Path file) {
        List<String> names = new ArrayList<>();
        try (ArchiveInputStream<?> in = open(file)) {
            for (ArchiveEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                Cancellation.check();
                if (!entry.isDirectory() && !entry.getName().matches("(?s)(.*/)?\\._[^/]*")) {
                    names.add(entry.getName());
                }
            }
        } catch (IOException fault) {
            throw TextFiles.unreadable(file, fault);
        }
        return names;
    }

    /** Beside NAME.mtx a collection may ship NAME_b.mtx and others, whose names all begin with its own. */
    private static String choose(Path file, String extension) {
        List<String> names = entries(file).stream()
                .filter(name -> name.toLowerCase(Locale.ROOT).endsWith("." + extension))
                .sorted(Comparator.comparingInt(String::length))
                .toList();
        if (names.isEmpty()) {
            throw new InputException(file + " holds no ." + extension + " file.");
        }
        String stem = names.get(0).substring(0, names.get(0).lastIndexOf('.'));
        if (names.stream().skip(1).allMatch(name -> name.startsWith(stem + "_"))) {
            return names.get(0);
        }
        throw new InputException(file + " holds several ." + extension + " files (" + Spelling.firstFew(names)
                + "). Unpack it, and choose one.");
    }

    private static Unpacked entry(Path file, String name, long limit) throws IOException {
        try (ArchiveInputStream<?> in = open(file)) {
            for (ArchiveEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                if (entry.getName().equals(name)) {
                    return new Unpacked(file + " (" + name + ")", limited(in, file, limit));
                }
            }
        }
        throw new IOException("it changed while it was being read");
    }

    private static ArchiveInputStream<?> open(Path file) throws IOException {
        InputStream in = new BufferedInputStream(Files.newInputStream(file));
        try {
            return file.toString().toLowerCase(Locale.ROOT).endsWith(".zip")
                    ? new ZipArchiveInputStream(in, "UTF-8", true, true)
                    : new TarArchiveInputStream(decompressed(in));
        } catch (IOException fault) {
            in.close();
            throw fault;
        }
    }

    private static boolean isCompressed(byte[] start) {
        return GzipCompressorInputStream.matches(start, start.length)
                || BZip2CompressorInputStream.matches(start, start.length);
    }

    /** By the first bytes, because a browser may unpack a download and keep its name. */
    private static InputStream decompressed(InputStream in) throws IOException {
        in.mark(4);
        byte[] start = in.readNBytes(4);
        in.reset();
        if (!isCompressed(start)) {
            return in;
        }
        return start[0] == 'B' ? new BZip2CompressorInputStream(in, true) : new GZIPInputStream(in);
    }

    private static byte[] limited(InputStream in, Path file, long limit) throws IOException {
        byte[] bytes = in.readNBytes((int) limit + 1);
        if (bytes.length > limit) {
            throw TextFiles.tooLarge(file, limit);
        }
        return bytes;
    }
}
