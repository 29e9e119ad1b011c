/** Fits and comparisons of any JMH results. Internal. */
@NullMarked
package dev.colourful.report.foreign;

import org.jspecify.annotations.NullMarked;
