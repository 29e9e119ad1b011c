/** Reading and writing files. Internal. */
@NullMarked
package dev.colourful.files;

import org.jspecify.annotations.NullMarked;
