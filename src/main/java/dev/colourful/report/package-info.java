/** Terminal tables, figures and the HTML page. Internal. */
@NullMarked
package dev.colourful.report;

import org.jspecify.annotations.NullMarked;
