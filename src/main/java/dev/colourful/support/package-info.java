/** What knows nothing of colours or JMH: safe files, text decoding, JSON, shards and progress. Internal. */
@NullMarked
package dev.colourful.support;

import org.jspecify.annotations.NullMarked;
