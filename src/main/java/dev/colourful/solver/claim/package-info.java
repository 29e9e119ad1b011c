/** What is claimed of a step's cost, and the calls that it is measured in. Internal. */
@NullMarked
package dev.colourful.solver.claim;

import org.jspecify.annotations.NullMarked;
