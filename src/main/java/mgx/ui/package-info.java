/** The window: its frame, its menus and its keys. */
@NullMarked
package mgx.ui;

import org.jspecify.annotations.NullMarked;
