/** The parameter panel, which is generated from the description of each key. */
@NullMarked
package mgx.ui.panel;

import org.jspecify.annotations.NullMarked;
