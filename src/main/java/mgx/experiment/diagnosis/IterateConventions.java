package mgx.experiment.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgx.experiment.ProblemKeys;
import mgx.experiment.file.NumberArray;
import mgx.experiment.run.Problem;
import mgx.experiment.run.Setup;
import mgx.numerics.grid.Arithmetic;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Space;
import mgx.numerics.problem.Source;

/** The ways in which a student's vectors may be meant: their orientation, and the scale and the sign of f. */
record IterateConventions(Setup intended, Evidence.Iterates data) {
    /** The plainest comes first. Ways that give the same vectors are listed once. */
    List<Observation> observations() {
        List<IterateObservation> all = new ArrayList<>();
        List<Boolean> turns =
                space().dimension() == 2 && space() instanceof Grid ? List.of(false, true) : List.of(false);
        boolean mixed = arrays().map(NumberArray::isTable).distinct().count() > 1;
        for (boolean tables : turns) {
            // MATLAB flattens a table by columns, and NumPy by rows.
            for (boolean lists : mixed ? turns : List.of(tables)) {
                Predicate<NumberArray> transposed = array -> array.isTable() ? tables : lists;
                oriented(transposed).stream()
                        .filter(next -> all.stream().noneMatch(known -> isSame(known, next)))
                        .forEachOrdered(all::add);
            }
        }
        return List.copyOf(all);
    }

    private Space space() {
        return intended.space();
    }

    private Stream<NumberArray> arrays() {
        return Stream.of(Stream.of(data.before()), data.after().stream(), data.rhs().stream())
                .flatMap(some -> some);
    }

    private static boolean isSame(IterateObservation a, IterateObservation b) {
        return isSame(a.before(), b.before())
                && isSame(a.f(), b.f())
                && isSame(a.after().get(0), b.after().get(0));
    }

    private static boolean isSame(Blurred a, Blurred b) {
        return Arithmetic.largest(Arithmetic.difference(a.values(), b.values())) == 0;
    }

    private Blurred read(NumberArray array, Predicate<NumberArray> transposed, double[] background) {
        Listing listing = Listing.of(space(), array, transposed.test(array));
        NumberArray rounding = new NumberArray(
                array.name(), array.rows(), Rounding.of(array.values()).at(array.values()));
        return new Blurred(listing.vector(array, background), listing.vector(rounding, space().vector()));
    }

    private List<IterateObservation> oriented(Predicate<NumberArray> transposed) {
        double[] boundary = space().vector();
        intended.problem().equation().imposeBoundaryValues(space(), boundary);
        List<String> remarks = new ArrayList<>();
        if (transposed.test(data.after().get(0))) {
            remarks.add("Your vectors run along y first. Ours run along x first.");
        }
        List<IterateObservation> found = new ArrayList<>(loads(transposed, boundary, remarks));
        if (data.rhs().isPresent() && Arithmetic.largest(boundary) > 0) {
            found.addAll(loads(transposed, space().vector(), with(remarks, "Your f holds the boundary values too.")));
        }
        return found;
    }

    private List<IterateObservation> loads(Predicate<NumberArray> transposed, double[] boundary, List<String> given) {
        Blurred before = read(data.before(), transposed, boundary);
        List<Blurred> after = data.after().stream()
                .map(array -> read(array, transposed, before.values()))
                .toList();
        boolean otherBoundary = IntStream.range(0, boundary.length)
                .anyMatch(node -> !space().isUnknown(node)
                        && Math.abs(before.values()[node] - boundary[node]) > before.rounding()[node] + 1e-12);
        List<String> remarks = otherBoundary
                ? with(given, "Your first guess has other boundary values than the experiment. We used yours.")
                : given;
        List<IterateObservation> found = new ArrayList<>();
        for (boolean scaled : data.rhs().isPresent() ? List.of(false, true) : List.of(false)) {
            for (double sign : List.of(1.0, -1.0)) {
                List<String> all = scaled ? with(remarks, "Your f carries the factor h².") : remarks;
                if (sign < 0) {
                    all = with(all, "Your f has the opposite sign, as in u″ = f. We solve −u″ = f.");
                }
                Blurred f = load(transposed, sign / (scaled ? Math.pow(space().spacing(), 2) : 1));
                boolean own = !Arrays.equals(f.values(), intended.problem().f());
                found.add(new IterateObservation(space(), before, f, after, own, all));
            }
        }
        return found;
    }

    private Blurred load(Predicate<NumberArray> transposed, double factor) {
        Blurred usual = Blurred.exact(intended.problem().f());
        if (data.rhs().isEmpty()) {
            return factor == 1 ? usual : usual.times(factor);
        }
        Blurred given = read(data.rhs().get(), transposed, space().vector()).times(factor);
        double[] load = Problem.equation(intended.experiment().with(ProblemKeys.RHS, Source.ZERO))
                .load(space());
        double[] rounding = space().vector();
        space().unknowns().forEach(node -> {
            load[node] += space().share(node) * given.values()[node];
            rounding[node] = given.rounding()[node];
        });
        // Where it is the experiment's own f, full multigrid can take its coarse loads from the formula.
        double roundOff = 1e-13 * Arithmetic.largest(load);
        boolean same = space().unknowns().stream()
                .allMatch(node -> Math.abs(load[node] - usual.values()[node]) <= rounding[node] + roundOff);
        return new Blurred(same ? usual.values() : load, rounding);
    }

    private static List<String> with(List<String> remarks, String another) {
        return Stream.concat(remarks.stream(), Stream.of(another)).toList();
    }
}
