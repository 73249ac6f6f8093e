/** Drawing grids, meshes and graphs, and the fields on them. */
@NullMarked
package mgx.figure.space;

import org.jspecify.annotations.NullMarked;
