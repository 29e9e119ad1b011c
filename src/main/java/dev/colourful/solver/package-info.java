/** The pivot rules and the loop that drives them. The library's entry point is {@link dev.colourful.solver.Solver}. */
@NullMarked
package dev.colourful.solver;

import org.jspecify.annotations.NullMarked;
