/** The pictures of the hierarchy itself: meshes, hat functions, stencils, matrices and splittings. */
@NullMarked
package mgx.figure.grids;

import org.jspecify.annotations.NullMarked;
