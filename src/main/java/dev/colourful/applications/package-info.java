/** Problems stated through the solver. Internal. */
@NullMarked
package dev.colourful.applications;

import org.jspecify.annotations.NullMarked;
