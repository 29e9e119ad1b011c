/** Plans a grid of JMH benchmarks and runs it fork by fork. Internal. */
@NullMarked
package dev.colourful.benchmark.run;

import org.jspecify.annotations.NullMarked;
