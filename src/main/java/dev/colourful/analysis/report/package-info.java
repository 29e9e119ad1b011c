/** Fits and comparisons of any JMH results. Internal. */
@NullMarked
package dev.colourful.analysis.report;

import org.jspecify.annotations.NullMarked;
