package dev.colourful.linalg.provided;

import dev.colourful.input.BadInputException;
import dev.colourful.linalg.system.LoadFailure;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes the providers of backends or of rules. One that is broken or hangs never hides the others. */
public final class Services {
    private static final int PATIENCE_SECONDS = 10;

    /** ServiceLoader does not promise to get past an error, and might repeat it for ever. */
    private static final int MOST_REFUSALS = 100;

    private Services() {}

    /** What {@code ask} makes of each provider. Each that fails adds a sentence to {@code refusals}. */
    public static <P, R> List<R> load(
            Class<P> type, @Nullable ClassLoader loader, Function<P, R> ask, List<String> refusals) {
        List<R> answers = new ArrayList<>();
        Iterator<ServiceLoader.Provider<P>> listed =
                ServiceLoader.load(type, loader).stream().iterator();
        while (refusals.size() < MOST_REFUSALS) {
            String which = "a provider";
            try {
                if (!listed.hasNext()) {
                    break;
                }
                ServiceLoader.Provider<P> provider = listed.next();
                which = "the provider " + provider.type().getName();
                answers.add(CompletableFuture.supplyAsync(() -> ask.apply(provider.get()), Services::startDaemon)
                        .orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS)
                        .join());
            } catch (ServiceConfigurationError | LinkageError | CompletionException e) {
                refusals.add(which + " is left out: " + cause(e));
            }
        }
        return answers;
    }

    /** Java cannot stop a thread that hangs, but a daemon does not keep the JVM alive. */
    private static void startDaemon(Runnable task) {
        Thread thread = new Thread(task, "provider");
        thread.setDaemon(true);
        thread.start();
    }

    private static String cause(Throwable failure) {
        Throwable cause =
                failure instanceof CompletionException && failure.getCause() != null ? failure.getCause() : failure;
        if (cause instanceof TimeoutException) {
            return "it was not made and named within " + PATIENCE_SECONDS + " s";
        }
        return cause instanceof BadInputException ? String.valueOf(cause.getMessage()) : LoadFailure.ofProvider(cause);
    }
}
