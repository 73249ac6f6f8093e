package mgx.experiment.file;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Chooses among the names of some columns the one that is most surely the residual's norm. */
final class ResidualNames {
    private static final Pattern RESIDUAL = Pattern.compile(
            ".*(resid|defect).*|(.*[^a-z])?(rel|abs)?(res(.?norm|vec)?|r.?norm|norm.?r|function.norm)([^a-z].*)?|r|.*[|‖(] ?r(\\(i\\)|_k)? ?[|‖)].*|(l2.)?norm|.*\\b([bf] ?- ?a ?\\*? ?[xu]|a ?\\*? ?[xu] ?- ?[bf])\\b.*|.*\\|b r\\|.*");
    private static final Pattern DERIVED = Pattern.compile(
            ".*(ratio(?!n)|factor|(?<![a-z])rate|reduction|quotient|squared|\\^2|\\*\\*2|log10|log(?![a-z])).*");
    private static final Pattern RELATIVE = Pattern.compile(".*((?<![a-z])rel|/|over.the.first).*");

    private ResidualNames() {}

    /** 0 for a name of something else. */
    static int rank(String name) {
        String folded = name.strip().toLowerCase(Locale.ROOT);
        if (!RESIDUAL.matcher(folded).matches() || DERIVED.matcher(folded).matches()) {
            return 0;
        }
        if (folded.equals("residual")) {
            return 5;
        }
        if (isRelative(folded)) {
            return 1;
        }
        if (folded.contains("precond") && !folded.contains("unprecond")) {
            return 2;
        }
        return folded.contains("true") ? 4 : 3;
    }

    static boolean isRelative(String name) {
        return RELATIVE.matcher(name.toLowerCase(Locale.ROOT)).matches();
    }

    /** Whether a name says that its numbers are no norms. */
    static boolean isDerived(String name) {
        return DERIVED.matcher(name.toLowerCase(Locale.ROOT)).matches();
    }

    /** Of equally good names, the first. */
    static OptionalInt best(List<String> names) {
        return IntStream.range(0, names.size())
                .filter(k -> rank(names.get(k)) > 0)
                .reduce((a, b) -> rank(names.get(b)) > rank(names.get(a)) ? b : a);
    }
}
