package mgx;

import java.util.List;
import java.util.stream.Stream;

/** Every kind of grid, as keys for {@link Experiments}. The sizes are left to the test. */
public final class GridKinds {
    private static final List<String> ENDS = List.of(
            "dirichlet dirichlet", "dirichlet neumann", "neumann dirichlet", "neumann neumann", "periodic periodic");

    private GridKinds() {}

    public static Stream<String> lines() {
        return centrings(ENDS.stream().map(ends -> "x_range=[-1,0.5] " + sides("left", "right", ends)));
    }

    /** Each pair of ends occurs along x with each along y. */
    public static Stream<String> rectangles() {
        return centrings(ENDS.stream()
                .flatMap(x -> ENDS.stream()
                        .map(y -> "dimension=2 x_range=[-1,0.5] y_range=[1,2] " + sides("left", "right", x)
                                + sides("bottom", "top", y))));
    }

    public static Stream<String> all() {
        return Stream.concat(lines(), rectangles());
    }

    /** The restrictions and interpolations that a kind can have. */
    public static Stream<String> transfers(String kind) {
        if (kind.contains("centering=cell")) {
            return Stream.of(
                    "restriction=average",
                    "restriction=average interpolation=constant",
                    "restriction=full-weighting",
                    "restriction=full-weighting interpolation=constant");
        }
        return Stream.of(
                "restriction=full-weighting",
                "interpolation=cubic",
                "restriction=half-injection",
                "restriction=injection interpolation=cubic");
    }

    private static String sides(String low, String high, String ends) {
        return "boundary_" + low + "=" + ends.replace(" ", " boundary_" + high + "=") + " ";
    }

    private static Stream<String> centrings(Stream<String> kinds) {
        return kinds.flatMap(kind -> Stream.of(kind, kind + "centering=cell "));
    }
}
