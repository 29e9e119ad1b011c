/** A study beside the paper's tables and figures. Internal. */
@NullMarked
package dev.colourful.benchmark.report.paper;

import org.jspecify.annotations.NullMarked;
