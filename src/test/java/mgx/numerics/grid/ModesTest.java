package mgx.numerics.grid;

import static org.assertj.core.api.Assertions.assertThat;

import mgx.Experiments;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ModesTest {
    @Property(seed = "3", tries = 60)
    void amplitudesAreThoseOfTheWaves(
            @ForAll @IntRange(min = 2, max = 21) int nx,
            @ForAll @IntRange(min = 1, max = 9) int rows,
            @ForAll Boundary boundary) {
        Grid grid = new Grid(nx, rows == 1 ? 0 : rows, boundary, false);
        double[] amplitudes = Experiments.noise(grid, nx);
        double[] values = grid.vector();
        grid.unknowns()
                .forEach(node -> values[node] = grid.unknowns().stream()
                        .mapToDouble(mode -> amplitudes[mode]
                                * Modes.wave(boundary, grid.column(mode), grid.x(node))
                                * (rows == 1 ? 1 : Modes.wave(boundary, grid.row(mode), grid.y(node))))
                        .sum());

        assertThat(Experiments.distance(Modes.synthesize(grid, amplitudes), values))
                .isLessThan(1e-12);
        assertThat(Experiments.distance(Modes.analyze(grid, values), amplitudes))
                .isLessThan(1e-12);
    }
}
