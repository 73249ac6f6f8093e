package mgx.experiment.published;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import mgx.experiment.ProblemKeys;
import mgx.experiment.file.Table;
import mgx.experiment.study.Batch;
import mgx.experiment.theory.Finding;
import mgx.numerics.InputException;

/** A published table with our values, which fill in as they arrive. */
public final class Reproduction {
    private final Paper paper;
    private final List<Claim> claims;
    private final List<Claim> wanted;
    private final Map<Claim, Finding<Double>> ours = new ConcurrentHashMap<>();

    /** Without {@code full}, the cells that take minutes are left out. */
    public Reproduction(Paper paper, boolean full) {
        this.paper = paper;
        this.claims = paper.claims();
        this.wanted = claims.stream()
                .filter(claim -> full || !claim.isSlow())
                .sorted(Comparator.comparing(claim -> claim.experiment().get(ProblemKeys.CELLS)))
                .toList();
    }

    public Reproduction run(Consumer<Reproduction> listener) {
        Batch.run(wanted.stream().map(Claim::experiment).toList(), k -> {
            ours.put(wanted.get(k), compute(wanted.get(k)));
            listener.accept(this);
        });
        return this;
    }

    private static Finding<Double> compute(Claim claim) {
        try {
            return Finding.of(claim.compute());
        } catch (InputException tooLarge) {
            return Finding.none(tooLarge.reason());
        }
    }

    public Paper paper() {
        return paper;
    }

    public List<Claim> claims() {
        return claims;
    }

    public int done() {
        return ours.size();
    }

    public int total() {
        return wanted.size();
    }

    public Finding<Double> ours(Claim claim) {
        return ours.getOrDefault(claim, Finding.none("not computed"));
    }

    public String verdict(Claim claim) {
        return ours(claim).either(value -> claim.agrees(value) ? "agrees" : "differs", reason -> "not computed");
    }

    public String summary() {
        Map<String, Long> counts = claims.stream().collect(Collectors.groupingBy(this::verdict, Collectors.counting()));
        long differing = counts.getOrDefault("differs", 0L);
        long missing = counts.getOrDefault("not computed", 0L);
        return counts.getOrDefault("agrees", 0L) + " agree and " + differing
                + (differing == 1 ? " differs (" : " differ (") + claims.get(0).allowance() + ")"
                + (missing == 0 ? "." : "; " + missing + " are not computed.");
    }

    public Table table() {
        return new Table(
                List.of("table", "row", "column", "published", "ours", "difference", "verdict"),
                claims.stream()
                        .map(claim -> {
                            double value = ours(claim).number(Double::doubleValue);
                            return List.of(
                                    paper.key(),
                                    claim.row(),
                                    claim.column(),
                                    cell(claim, claim.published()),
                                    cell(claim, value),
                                    cell(
                                            claim,
                                            Double.isFinite(claim.difference(value))
                                                    ? claim.difference(value)
                                                    : Double.NaN),
                                    verdict(claim));
                        })
                        .toList());
    }

    private static Object cell(Claim claim, double value) {
        if (Double.isInfinite(value)) {
            return claim.format(value);
        }
        if (Double.isNaN(value) || !claim.isCount()) {
            return value;
        }
        return Math.round(value);
    }
}
