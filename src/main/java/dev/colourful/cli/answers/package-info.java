/** The answers of the solving commands, as text and figures. Internal. */
@NullMarked
package dev.colourful.cli.answers;

import org.jspecify.annotations.NullMarked;
