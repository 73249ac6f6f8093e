package mgx.experiment.file;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToLongFunction;
import mgx.numerics.Numbers;
import mgx.numerics.Spelling;
import mgx.numerics.grid.Seams;
import mgx.numerics.grid.Triangulation;

/** Warnings about a mesh whose pieces were never joined. It still runs, since a slit may be meant. */
final class MeshNotes {
    private static final String REMEDY =
            " In Gmsh, join the surfaces before meshing: add \"Coherence;\", or with OpenCASCADE \"BooleanFragments{ Surface{:}; Delete; }{}\".";

    private MeshNotes() {}

    /** The file's own numbers name the nodes. */
    static List<String> of(Triangulation mesh, IntToLongFunction tag) {
        Seams seams = new Seams(mesh);
        List<String> notes = new ArrayList<>();
        OptionalInt overlap = seams.overlap();
        if (overlap.isPresent()) {
            notes.add("Pieces of the mesh overlap, for instance " + near(mesh, overlap.getAsInt(), tag)
                    + ". The common part is covered twice, and the solution is not that of their union." + REMEDY);
        }
        List<String> pairs = seams.coincident().stream()
                .map(pair -> tag.applyAsLong(pair.first()) + " and " + tag.applyAsLong(pair.second()))
                .toList();
        if (!pairs.isEmpty()) {
            notes.add("The mesh has " + Numbers.count(pairs.size(), "pair") + " of coincident nodes ("
                    + Spelling.firstFew(pairs) + "). Its pieces are not joined there, so the seam acts as a boundary."
                    + REMEDY);
        } else if (overlap.isEmpty()) {
            seams.contact()
                    .ifPresent(vertex -> notes.add("Pieces of the mesh touch without sharing their nodes, for instance "
                            + near(mesh, vertex, tag) + ". The seam acts as a boundary." + REMEDY));
        }
        return notes;
    }

    private static String near(Triangulation mesh, int vertex, IntToLongFunction tag) {
        return "next to node " + tag.applyAsLong(vertex) + " at (" + Numbers.brief(mesh.x()[vertex]) + ", "
                + Numbers.brief(mesh.y()[vertex]) + ")";
    }
}
