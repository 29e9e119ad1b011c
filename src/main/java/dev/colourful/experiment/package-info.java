/** Iteration counts over many samples, beside the paper's. Internal. */
@NullMarked
package dev.colourful.experiment;

import org.jspecify.annotations.NullMarked;
