/** The run folder: what was planned, where it ran and what was measured. Internal. */
@NullMarked
package dev.colourful.run.store;

import org.jspecify.annotations.NullMarked;
