/** Plans a grid of JMH benchmarks and runs it fork by fork. Internal. */
@NullMarked
package dev.colourful.run;

import org.jspecify.annotations.NullMarked;
