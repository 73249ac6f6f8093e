package mgx.experiment.file;

import java.util.List;
import mgx.numerics.grid.Triangulation;

/** The triangles of a mesh file, with what a user should know about how they were read. */
public record MeshFile(Triangulation triangulation, List<String> notes) {}
