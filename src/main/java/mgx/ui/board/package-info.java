/** The pictures on their cards, and what the pointer and the keys do to them. */
@NullMarked
package mgx.ui.board;

import org.jspecify.annotations.NullMarked;
