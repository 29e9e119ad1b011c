package dev.colourful.report;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens a report in headless Chromium, in frames as wide as a desktop and as a phone. */
class BrowserTest {
    private static final String FRAMES = """
            <!DOCTYPE html>
            <iframe src="report.html" width="1400" height="900"></iframe>
            <iframe src="report.html" width="360" height="700"></iframe>
            <pre></pre>
            <script>
            const overlap = (a, b) => a.left < b.right - 1 && b.left < a.right - 1
                && a.top < b.bottom - 1 && b.top < a.bottom - 1;
            onload = () => document.querySelectorAll('iframe').forEach(frame => {
              const page = frame.contentDocument, root = page.documentElement, images = [...page.querySelectorAll('svg')];
              page.querySelectorAll('details').forEach(fold => fold.open = true);
              const boxes = [...page.querySelectorAll('svg, .table, p, h2, h3')].map(e => e.getBoundingClientRect());
              document.querySelector('pre').append([
                frame.width,
                'answered=' + (page.querySelector('.answer').getBoundingClientRect().top < frame.height),
                'overflow=' + (root.scrollWidth - root.clientWidth),
                'overlaps=' + boxes.filter((a, i) => boxes.slice(0, i).some(b => overlap(a, b))).length,
                'drawn=' + images.filter(image => image.querySelector('text')).length + '/' + images.length,
                'scripts=' + page.scripts.length,
                'fetched=' + page.querySelectorAll('[src]:not([src^="data:"]), link:not([href^="data:"])').length
              ].join(' ') + ';');
            });
            </script>
            """;

    @TempDir
    Path folder;

    @Test
    void thePageFitsWideAndNarrowWithNoError() throws Exception {
        Path chromium = chromium();
        Path run = SampleRun.write(Files.createDirectory(folder.resolve("run")));
        Reports.write(List.of(run), null, run);
        long figures;
        try (Stream<Path> files = Files.list(run.resolve("figures"))) {
            figures = files.count();
        }
        open(chromium, Files.writeString(run.resolve("frames.html"), FRAMES));

        String expected =
                " answered=true overflow=0 overlaps=0 drawn=" + figures + "/" + figures + " scripts=0 fetched=0;";
        assertThat(Files.readString(folder.resolve("dom"))).contains("1400" + expected + "360" + expected);
        assertThat(Files.readString(folder.resolve("log"))).doesNotContain(":CONSOLE");
    }

    private static Path chromium() {
        String setting = System.getenv("CHROMIUM");
        if (setting != null) {
            return Path.of(setting);
        }
        return Stream.of(requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator))
                .flatMap(place -> Stream.of("chromium", "chromium-browser").map(name -> Path.of(place, name)))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseGet(() -> abort("chromium is not on PATH, and CHROMIUM does not name it"));
    }

    private void open(Path chromium, Path page) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                chromium.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"),
                "--allow-file-access-from-files",
                "--enable-logging=stderr",
                "--dump-dom"));
        if (System.getProperty("user.name").equals("root")) {
            // Chromium refuses to start as root otherwise.
            command.add("--no-sandbox");
        }
        command.add(page.toUri().toString());
        Process browser = new ProcessBuilder(command)
                .redirectOutput(folder.resolve("dom").toFile())
                .redirectError(folder.resolve("log").toFile())
                .start();
        try {
            assertThat(browser.waitFor(2, TimeUnit.MINUTES))
                    .as("Chromium ended")
                    .isTrue();
        } finally {
            browser.destroy();
        }
    }
}
