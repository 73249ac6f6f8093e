/** The immutable experiment: its keys, their values and the rules between them. */
@NullMarked
package mgx.experiment;

import org.jspecify.annotations.NullMarked;
