/** Configurations, outcomes and the check of an answer. */
@NullMarked
package dev.colourful.problem;

import org.jspecify.annotations.NullMarked;
