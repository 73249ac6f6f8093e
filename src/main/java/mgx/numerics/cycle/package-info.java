/** Cycles as sequences of steps, the hierarchies that they run on, and the solver that executes them. */
@NullMarked
package mgx.numerics.cycle;

import org.jspecify.annotations.NullMarked;
