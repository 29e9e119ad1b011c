package dev.colourful.linalg.system;

/** Says why a native library that is unpacked from a jar did not load, and what to do about it. */
public final class LoadFailure {
    private LoadFailure() {}

    /**
     * Takes the innermost cause: loaders wrap it in the failure of their last resort, java.library.path.
     *
     * @param folderProperty the system property that says where the library is unpacked
     */
    public static IllegalStateException unpacking(String library, Throwable failure, String folderProperty) {
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        if (root instanceof ClassNotFoundException) {
            return new IllegalStateException(
                    library + ": " + root.getMessage() + " is not on the class path; add the optional dependency",
                    failure);
        }
        String cause = root.getMessage() == null ? root.toString() : root.getMessage();
        String wayOut = cause.contains("GLIBC_") || cause.contains("ld-linux")
                ? "It needs glibc 2.34 or later: use a newer system or container"
                : "It is unpacked into a folder that must be writable and allow execution and file locks: name one"
                        + " with -D" + folderProperty + "=FOLDER in JAVA_TOOL_OPTIONS";
        return new IllegalStateException(
                library + ": " + cause.lines().findFirst().orElse("") + ". " + wayOut + ", or use the backend java",
                failure);
    }
}
