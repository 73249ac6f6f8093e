package mgx.experiment.file;

import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.CharArrayReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import mgx.numerics.InputException;

/** The one place where files are read, so that every format gets the same decoding, limit and messages. */
public final class TextFiles {
    public static final long MEBIBYTE = 1 << 20;

    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private TextFiles() {}

    /** The text of a file, with \n for every kind of line end. */
    public static String read(Path file, long limit) {
        try (Reader reader = decode(bytes(file, limit))) {
            StringWriter text = new StringWriter();
            reader.transferTo(text);
            // Old editors end a file with Control-Z.
            return text.toString().replace("\r\n", "\n").replace('\r', '\n').replace("\u001a", "");
        } catch (IOException fault) {
            throw unreadable(file, fault);
        }
    }

    /** The bytes of a file that is no text. */
    public static byte[] binary(Path file, long limit) {
        try {
            return bytes(file, limit);
        } catch (IOException fault) {
            throw unreadable(file, fault);
        }
    }

    static byte[] bytes(Path file, long limit) throws IOException {
        if (Files.isDirectory(file)) {
            throw new InputException(file + " is a folder, not a file.");
        }
        if (Files.size(file) > limit) {
            throw tooLarge(file, limit);
        }
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            // A pipe has no size, so the limit is checked again while reading.
            bytes = Files.isRegularFile(file)
                    ? Files.readAllBytes(file)
                    : in.readNBytes((int) Math.min(limit, 32 * MEBIBYTE) + 1);
        }
        if (bytes.length > limit || (!Files.isRegularFile(file) && bytes.length > 32 * MEBIBYTE)) {
            throw tooLarge(file, Math.min(limit, 32 * MEBIBYTE));
        }
        return bytes;
    }

    /** Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and takes anything else for Windows-1252. */
    static BufferedReader decode(byte[] bytes) {
        Charset charset = charset(bytes);
        BufferedReader reader = new BufferedReader(
                charset.equals(WINDOWS)
                        ? mixed(bytes)
                        : new InputStreamReader(new ByteArrayInputStream(bytes), charset));
        try {
            reader.mark(1);
            if (reader.read() != '\uFEFF') {
                reader.reset();
            }
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        return reader;
    }

    public static List<Path> list(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        } catch (IOException fault) {
            throw unreadable(folder, fault);
        }
    }

    /** A text that is packed with the product. */
    public static String packed(String name) {
        try (InputStream in = requireNonNull(TextFiles.class.getResourceAsStream("/" + name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    private static Charset charset(byte[] bytes) {
        if (bytes.length >= 4) {
            boolean littleEndian = (bytes[0] == -1 && bytes[1] == -2) || (bytes[0] != 0 && bytes[1] == 0);
            if (littleEndian) {
                return bytes[2] == 0 && bytes[3] == 0 ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
            }
            if (bytes[0] == 0 && bytes[1] == 0) {
                return Charset.forName("UTF-32BE");
            }
            if ((bytes[0] == -2 && bytes[1] == -1) || bytes[0] == 0) {
                return StandardCharsets.UTF_16BE;
            }
        }
        CharsetDecoder strict = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(8192);
        CoderResult result;
        do {
            result = strict.decode(in, out.clear(), true);
        } while (result.isOverflow());
        return result.isError() ? WINDOWS : StandardCharsets.UTF_8;
    }

    /** Only the bytes that are not UTF-8 count as Windows-1252, so that one stray byte does not garble a whole file. */
    private static Reader mixed(byte[] bytes) {
        CharsetDecoder strict = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (strict.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, WINDOWS));
        }
        return new CharArrayReader(out.array(), 0, out.position());
    }

    static InputException tooLarge(Path file, long limit) {
        boolean byHeap = limit == Runtime.getRuntime().maxMemory() / 5;
        return new InputException(
                file + " is larger than the limit of " + limit / MEBIBYTE + " MiB for this kind of file."
                        + (byHeap
                                ? " That is a fifth of the memory that Java may use; allow more with JAVA_TOOL_OPTIONS=-Xmx8g."
                                : ""));
    }

    static InputException unreadable(Path file, IOException fault) {
        return new InputException("Cannot read " + file + ": " + cause(fault) + ".");
    }

    /** The system's reason, in words. */
    static String cause(IOException fault) {
        if (fault instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (fault instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (fault instanceof EOFException) {
            return "the file is truncated";
        }
        String reason = fault instanceof FileSystemException system ? system.getReason() : fault.getMessage();
        return reason == null ? "the system gave no reason" : reason;
    }
}
