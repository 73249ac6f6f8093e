package mgx.lesson.text;

import static mgx.lesson.text.Gauge.Kind.MEASURED;
import static mgx.lesson.text.Gauge.plain;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import mgx.experiment.timeline.RoundMoment;
import mgx.figure.edges.EdgeParts;
import mgx.numerics.adaptive.Round;

/** The gauges of adaptive meshes, and of fields on edges. */
final class ElementGauges {
    private ElementGauges() {}

    static Stream<Gauge> all() {
        return Stream.of(
                plain(
                        "energy_error",
                        "Energy error",
                        MEASURED,
                        s -> s.lab()
                                .setup()
                                .problem()
                                .energyError(s.lab().setup().problem().solution())),
                plain(
                        "adaptive_slope",
                        "Slope, adaptive",
                        MEASURED,
                        s -> s.await(s.whole().efficiency()).adaptive().slope()),
                plain(
                        "uniform_slope",
                        "Slope, uniform",
                        MEASURED,
                        s -> s.await(s.whole().efficiency()).uniform().slope()),
                plain(
                        "smoothed",
                        "Smoothed on all levels, over N",
                        MEASURED,
                        s -> s.lab().hierarchy().smoothedShare()),
                ofRound(
                        "estimate_N",
                        "Estimate η on mesh #",
                        moment -> moment.round().estimate()),
                ofRound(
                        "marked_N",
                        "Marked triangles on mesh #",
                        moment -> moment.round().marked().cardinality()),
                ofRound(
                        "closure_N",
                        "Triangles of the closure on mesh #",
                        moment -> moment.closure().cardinality()),
                ofPart("gradient_N", "Gradient after step #", 0),
                ofPart("rest_N", "Rest after step #", 1));
    }

    private static Gauge ofRound(String name, String label, ToDoubleFunction<RoundMoment> reading) {
        return new Gauge(name, label, MEASURED, (s, mesh) -> {
            List<Round> rounds = s.whole().adaptive().setup().problem().rounds();
            return mesh < rounds.size()
                    ? reading.applyAsDouble(new RoundMoment(rounds, mesh, RoundMoment.Phase.MARK))
                    : Double.NaN;
        });
    }

    private static Gauge ofPart(String name, String label, int part) {
        return new Gauge(
                name,
                label,
                MEASURED,
                (s, position) -> EdgeParts.of(s, position).get(part).norm());
    }
}
