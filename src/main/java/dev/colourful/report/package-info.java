/** What a run or a study shows, by topic. A Findings record holds the numbers, and a View words them. Internal. */
@NullMarked
package dev.colourful.report;

import org.jspecify.annotations.NullMarked;
