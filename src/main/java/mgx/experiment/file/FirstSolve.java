package mgx.experiment.file;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The rows of a file that make one history, told by their iteration numbers.
 *
 * @param remarks what was left out, and whether iterations are skipped
 */
record FirstSolve(List<Integer> rows, List<String> remarks) {
    /** With no numbers, all rows count. A restart of GMRES or another process repeats an iteration, and a new solve goes back. */
    static FirstSolve of(List<Long> counts, int size) {
        if (counts.isEmpty()) {
            return new FirstSolve(IntStream.range(0, size).boxed().toList(), List.of());
        }
        List<Integer> rows = new ArrayList<>(List.of(0));
        int end = 1;
        while (end < size && counts.get(end) >= counts.get(end - 1)) {
            if (counts.get(end) > counts.get(end - 1)) {
                rows.add(end);
            }
            end++;
        }
        List<String> remarks = new ArrayList<>();
        if (end < size) {
            remarks.add("first solve");
        }
        long step = rows.size() > 2 ? counts.get(rows.get(2)) - counts.get(rows.get(1)) : 1;
        if (step > 1) {
            remarks.add("one point in " + step + " iterations");
        }
        return new FirstSolve(rows, remarks);
    }

    /** Some words as iteration numbers, or nothing if they are not that. */
    static List<Long> counts(List<String> words) {
        boolean count = words.stream().allMatch(word -> word.matches("\\d{1,12}"))
                && words.stream().distinct().count() > 1;
        return count ? words.stream().map(Long::parseLong).toList() : List.of();
    }
}
