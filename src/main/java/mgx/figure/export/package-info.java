/** Figures as files. */
@NullMarked
package mgx.figure.export;

import org.jspecify.annotations.NullMarked;
