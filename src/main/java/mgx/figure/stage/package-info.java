/** The large picture of the step that is being taken, with its arithmetic, and the fine grid's error beside it. */
@NullMarked
package mgx.figure.stage;

import org.jspecify.annotations.NullMarked;
