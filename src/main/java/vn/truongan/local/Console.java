package vn.truongan.local;

import java.nio.charset.StandardCharsets;

/** What the launcher tells the person who started it. */
final class Console {

    private Console() {}

    /** Writes UTF-8 whatever the locale, in which Java 17 might turn Vietnamese letters into question marks. */
    static void say(String text) {
        System.out.writeBytes((text + "\n").getBytes(StandardCharsets.UTF_8));
        System.out.flush();
    }

    static void complain(String text) {
        System.err.writeBytes((text + "\n").getBytes(StandardCharsets.UTF_8));
        System.err.flush();
    }
}
