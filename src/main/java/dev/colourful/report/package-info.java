/** Turns findings into documents, and puts a report together. Internal. */
@NullMarked
package dev.colourful.report;

import org.jspecify.annotations.NullMarked;
