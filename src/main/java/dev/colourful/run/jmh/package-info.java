/** Hosts JMH: its forks, its lock and its own command line. Internal. */
@NullMarked
package dev.colourful.run.jmh;

import org.jspecify.annotations.NullMarked;
