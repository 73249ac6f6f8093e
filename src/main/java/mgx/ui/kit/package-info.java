/** Small controls that the screens share. */
@NullMarked
package mgx.ui.kit;

import org.jspecify.annotations.NullMarked;
