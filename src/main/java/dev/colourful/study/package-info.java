/** Iteration counts over many samples, beside the paper's. Internal. */
@NullMarked
package dev.colourful.study;

import org.jspecify.annotations.NullMarked;
