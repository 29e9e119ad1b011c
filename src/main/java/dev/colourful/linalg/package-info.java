/** Dense linear algebra behind one small interface, and the tuned loops. Internal. */
@NullMarked
package dev.colourful.linalg;

import org.jspecify.annotations.NullMarked;
