/** The list of pictures, and the screens that show them together. */
@NullMarked
package mgx.figure.catalog;

import org.jspecify.annotations.NullMarked;
