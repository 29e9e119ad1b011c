/** What a run or a study shows, as typed records with no formatting. Internal. */
@NullMarked
package dev.colourful.benchmark.findings;

import org.jspecify.annotations.NullMarked;
