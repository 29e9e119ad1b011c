package dev.colourful.support;

/** Keeps a user's text from acting on the terminal. */
public final class SafeText {
    private SafeText() {}

    /** Control characters would break the line, move the cursor or change colours. */
    public static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
