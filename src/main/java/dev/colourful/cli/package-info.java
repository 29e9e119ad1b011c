/** The command line: parses arguments and calls the other packages. Internal. */
@NullMarked
package dev.colourful.cli;

import org.jspecify.annotations.NullMarked;
