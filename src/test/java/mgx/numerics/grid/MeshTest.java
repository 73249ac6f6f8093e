package mgx.numerics.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import mgx.Experiments;
import mgx.experiment.run.Problem;
import mgx.numerics.operator.Operator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeshTest {
    @ParameterizedTest
    @CsvSource({"SQUARE,1", "L_SHAPE,3", "DISC,3.0781812899310186"})
    void refinementKeepsTheAreaAndLeavesNoHole(Domain domain, double area) {
        Mesh mesh = new Mesh(domain.triangulation(), Boundary.DIRICHLET).refined(2);
        Triangulation t = mesh.triangulation();
        assertThat(IntStream.range(0, t.triangles()).mapToDouble(t::area).sum()).isCloseTo(area, within(1e-12));
        assertThat(t.vertices() - mesh.edges().count() + t.triangles())
                .as("Euler characteristic")
                .isEqualTo(1);
        assertThat(mesh.size() - mesh.unknowns().count())
                .isEqualTo(mesh.edges().boundary().count());
    }

    @Test
    void theRefinedSquareHasTheMatrixOfTheFivePointStencil() {
        Mesh mesh = new Mesh(Domain.SQUARE.triangulation(), Boundary.DIRICHLET).refined(2);
        Operator a = Problem.equation(Experiments.of("dimension=2 discretization=p1"))
                .operator(mesh);
        mesh.unknowns().forEach(node -> {
            assertThat(a.diagonal(node)).isCloseTo(4 * 64, within(1e-10));
            assertThat(a.matrix().length(node)).isEqualTo(5);
        });
    }
}
