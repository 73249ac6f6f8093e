package mgx.experiment.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mgx.experiment.Experiment;
import mgx.experiment.MethodKeys;
import mgx.experiment.ProblemKeys;
import mgx.numerics.InputException;
import mgx.numerics.smoother.SmootherKind;

/** A mesh or a matrix that is given where an experiment could be. */
public final class DataFile {

    private static final Pattern NAME = Pattern.compile("(?is).*\\.(msh[24]?|mtx)(\\.gz|\\.bz2)?");

    private DataFile() {}

    /** For a file dialog: some extensions, and those of the packages that such files come in. */
    public static List<String> extensions(String... plain) {
        return Stream.concat(Stream.of(plain), Stream.of("gz", "tgz", "bz2", "tar", "zip"))
                .toList();
    }

    /** The experiment that solves something on it, if the file is one. */
    public static Optional<Experiment> posed(Path file) {
        if (file.toString().matches("(?is).*\\.(xz|zst|7z|rar)")) {
            throw new InputException(file + " is packed in a way that cannot be read. Unpack it first.");
        }
        List<String> names = Unpacked.isArchive(file) ? Unpacked.entries(file) : List.of(file.toString());
        List<String> kinds = names.stream()
                .map(NAME::matcher)
                .filter(Matcher::matches)
                .map(name -> name.group(1).toLowerCase(Locale.ROOT))
                .toList();
        if (kinds.isEmpty() && Unpacked.isArchive(file)) {
            throw new InputException(file + " holds neither a .mtx nor a .msh file.");
        }
        if (kinds.isEmpty()) {
            return Optional.empty();
        }
        Path path = file.toAbsolutePath().normalize();
        Experiment e = Experiment.DEFAULT.with(MethodKeys.SMOOTHER, SmootherKind.GAUSS_SEIDEL);
        if (kinds.contains("mtx")) {
            return Optional.of(e.with(ProblemKeys.MATRIX, path)
                    .set("problem.rhs", "random")
                    .with(MethodKeys.SYMMETRIC, true));
        }
        return Optional.of(
                e.with(ProblemKeys.MESH, path).set("problem.rhs", "1").with(ProblemKeys.REFINEMENTS, 2L));
    }

    /** Differs once the file that an experiment names has changed on disk. It is empty if there is no such file. */
    public static String stamp(Experiment e) {
        if (e.onGrid() || e.onEdges() || (e.onMesh() && !e.has(ProblemKeys.MESH))) {
            return "";
        }
        try {
            BasicFileAttributes file = Files.readAttributes(
                    e.get(e.onMatrix() ? ProblemKeys.MATRIX : ProblemKeys.MESH), BasicFileAttributes.class);
            return file.isRegularFile() ? file.lastModifiedTime() + " " + file.size() + " " + file.fileKey() : "";
        } catch (IOException gone) {
            return "";
        }
    }
}
