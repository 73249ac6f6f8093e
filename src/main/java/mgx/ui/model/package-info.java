/** The state of the window and its background work. Nothing here touches a control, so it is tested without one. */
@NullMarked
package mgx.ui.model;

import org.jspecify.annotations.NullMarked;
