/** A study beside the paper's tables and figures. Internal. */
@NullMarked
package dev.colourful.report.studies;

import org.jspecify.annotations.NullMarked;
