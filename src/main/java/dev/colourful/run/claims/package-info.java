/** From timed steps to verdicts on their claimed exponents; {@code ClaimFindings.of} is the whole path. */
@NullMarked
package dev.colourful.run.claims;

import org.jspecify.annotations.NullMarked;
