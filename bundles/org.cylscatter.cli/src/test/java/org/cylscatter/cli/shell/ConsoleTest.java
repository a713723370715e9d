package org.cylscatter.cli.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicLong;
import org.cylscatter.api.Finding;
import org.junit.jupiter.api.Test;

class ConsoleTest {
    private final ByteArrayOutputStream shown = new ByteArrayOutputStream();
    private final PrintStream terminal = new PrintStream(shown, true, StandardCharsets.UTF_8);

    @Test
    void theBarWaitsThenDrawsAndErasesItself() {
        AtomicLong nanos = new AtomicLong();
        ProgressBar bar = new ProgressBar(terminal, nanos::get);
        bar.report("too early", 0.1);
        nanos.set(1_000_000_000);
        bar.report("solving", 0.5);
        bar.report("too soon", 0.6);
        bar.erase();
        String line = "[############------------] 50% solving";
        assertEquals("\r" + line + "\r" + " ".repeat(line.length()) + "\r", shown.toString(StandardCharsets.UTF_8));
    }

    @Test
    void onlyATerminalGetsTheBar() {
        assertTrue(new Console(shown, terminal, true).progress() instanceof ProgressBar);
        assertFalse(new Console(shown, terminal, false).progress() instanceof ProgressBar);
    }

    @Test
    void controlCharactersOfAFileDoNotReachTheTerminal() {
        new Console(shown, terminal, false).report(Finding.warning("code", "a\033[2J\nb"));
        assertEquals(
                "warning [code] a [2J b", shown.toString(StandardCharsets.UTF_8).strip());
    }
}
