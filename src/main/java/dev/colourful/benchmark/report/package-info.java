/** Turns findings into documents, and puts a report together. Internal. */
@NullMarked
package dev.colourful.benchmark.report;

import org.jspecify.annotations.NullMarked;
