/** Reading and writing files. Internal. */
@NullMarked
package dev.colourful.io;

import org.jspecify.annotations.NullMarked;
