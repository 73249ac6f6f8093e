/** The commands. Each reads its input, calls the layers below and prints. */
@NullMarked
package mgx.cli;

import org.jspecify.annotations.NullMarked;
