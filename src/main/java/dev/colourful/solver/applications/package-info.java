/** Problems stated through the solver. Internal. */
@NullMarked
package dev.colourful.solver.applications;

import org.jspecify.annotations.NullMarked;
