/** What runs and studies show of the paper: its tables, and its conclusions. No formatting. Internal. */
@NullMarked
package dev.colourful.benchmark.findings.paper;

import org.jspecify.annotations.NullMarked;
