/** Gathering any JMH results, and fitting, judging and comparing them. Internal. */
@NullMarked
package dev.colourful.analysis;

import org.jspecify.annotations.NullMarked;
