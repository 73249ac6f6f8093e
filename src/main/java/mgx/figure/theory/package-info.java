/** The pictures of what theory predicts. */
@NullMarked
package mgx.figure.theory;

import org.jspecify.annotations.NullMarked;
