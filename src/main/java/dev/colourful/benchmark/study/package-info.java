/** Iteration counts over many samples, beside the paper's. Internal. */
@NullMarked
package dev.colourful.benchmark.study;

import org.jspecify.annotations.NullMarked;
