/** Plans a grid of JMH benchmarks, runs it fork by fork, and keeps its folder. Internal. */
@NullMarked
package dev.colourful.benchmark.grid;

import org.jspecify.annotations.NullMarked;
