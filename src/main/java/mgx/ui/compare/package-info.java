/** The Compare screen: pinned runs, sweeps, studies, the race and the published tables. */
@NullMarked
package mgx.ui.compare;

import org.jspecify.annotations.NullMarked;
