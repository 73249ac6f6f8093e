/** What a picture is made from: a laboratory, a position on its timeline, and the viewer's choices. */
@NullMarked
package mgx.figure.view;

import org.jspecify.annotations.NullMarked;
