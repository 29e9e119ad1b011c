/** The paper's six families of random instances. Internal. */
@NullMarked
package dev.colourful.generator;

import org.jspecify.annotations.NullMarked;
