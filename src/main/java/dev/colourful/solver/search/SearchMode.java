package dev.colourful.solver.search;

/** How far the caller wants to go. Internal. */
public enum SearchMode {
    BUDGETED,
    COMPLETE,
    /** Complete, and a solution must be proved. */
    EXACT
}
