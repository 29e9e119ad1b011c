/** Whether points hold a target, decided in integer arithmetic. Internal. */
@NullMarked
package dev.colourful.solver.exact;

import org.jspecify.annotations.NullMarked;
