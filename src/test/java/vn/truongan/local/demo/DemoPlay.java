package vn.truongan.local.demo;

import jakarta.inject.Singleton;

/** Lets a test put the demo's records into a database that is no demo. */
@Singleton
public class DemoPlay {

    private final DemoData data;

    DemoPlay(DemoData data) {
        this.data = data;
    }

    public void perform() {
        data.fill();
    }
}
