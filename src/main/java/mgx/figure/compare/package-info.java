/** The pictures of many runs at once. */
@NullMarked
package mgx.figure.compare;

import org.jspecify.annotations.NullMarked;
