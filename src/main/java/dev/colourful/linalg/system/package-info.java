/** Internal: finds native BLAS libraries, and checks them before they are trusted with a call. */
@NullMarked
package dev.colourful.linalg.system;

import org.jspecify.annotations.NullMarked;
