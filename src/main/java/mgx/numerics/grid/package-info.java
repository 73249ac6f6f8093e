/** Where values live: uniform grids, triangle meshes and matrix graphs. */
@NullMarked
package mgx.numerics.grid;

import org.jspecify.annotations.NullMarked;
