/** The means of drawing: colours, type, axes and fields, all on Graphics2D. */
@NullMarked
package mgx.figure.paint;

import org.jspecify.annotations.NullMarked;
