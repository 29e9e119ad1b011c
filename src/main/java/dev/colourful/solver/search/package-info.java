/** Branch and bound, for instances of which the theorem promises nothing. Internal. */
@NullMarked
package dev.colourful.solver.search;

import org.jspecify.annotations.NullMarked;
