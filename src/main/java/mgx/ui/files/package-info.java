/** Opening and saving, and the care that no work is lost. */
@NullMarked
package mgx.ui.files;

import org.jspecify.annotations.NullMarked;
