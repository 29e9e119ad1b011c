/** Reading and writing files. Internal. */
@NullMarked
package dev.colourful.problem.io;

import org.jspecify.annotations.NullMarked;
