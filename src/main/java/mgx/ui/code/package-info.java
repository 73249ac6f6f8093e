/** The pages on which a student has their own program checked. */
@NullMarked
package mgx.ui.code;

import org.jspecify.annotations.NullMarked;
