package vn.truongan.storage;

import io.quarkus.logging.Log;

/** Whether a service answered when it was last asked. It counts as up until it is found down, and changes are logged. */
public final class ServiceState {

    private final String name;
    private volatile boolean up = true;

    public ServiceState(String name) {
        this.name = name;
    }

    public boolean isUp() {
        return up;
    }

    public void answered() {
        if (!up) {
            Log.infof("%s answers again", name);
        }
        up = true;
    }

    public void failed(Object cause) {
        if (up) {
            Log.errorf("%s does not answer: %s", name, cause);
        }
        up = false;
    }
}
