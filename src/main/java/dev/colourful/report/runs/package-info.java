/** The results of this project's own benchmarks. Internal. */
@NullMarked
package dev.colourful.report.runs;

import org.jspecify.annotations.NullMarked;
