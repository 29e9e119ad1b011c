/** The JMH benchmarks. Their names and parameters are public; the classes are internal. */
@NullMarked
package dev.colourful.benchmark;

import org.jspecify.annotations.NullMarked;
