/** Sections, tables and figures, as terminal text, Markdown and HTML. Knows nothing of colours. Internal. */
@NullMarked
package dev.colourful.analysis.document;

import org.jspecify.annotations.NullMarked;
