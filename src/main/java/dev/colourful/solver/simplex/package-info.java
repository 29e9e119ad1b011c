/** The parts that the pivot rules share: barycentric coordinates and nearest points. Internal. */
@NullMarked
package dev.colourful.solver.simplex;

import org.jspecify.annotations.NullMarked;
