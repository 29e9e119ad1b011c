/** Reads the files that JMH writes: JSON, CSV and the text table. Internal. */
@NullMarked
package dev.colourful.analysis.jmh;

import org.jspecify.annotations.NullMarked;
