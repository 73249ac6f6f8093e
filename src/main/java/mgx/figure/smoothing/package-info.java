/** The pictures of relaxation: fields, modes and damping factors. */
@NullMarked
package mgx.figure.smoothing;

import org.jspecify.annotations.NullMarked;
