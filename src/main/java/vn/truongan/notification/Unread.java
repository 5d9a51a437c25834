package vn.truongan.notification;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;

/** The count in the masthead. Templates reach it as {@code inject:unread}. */
@Named("unread")
@RequestScoped
public class Unread {

    static final int MOST_SHOWN = 99;

    private long count;

    public long count() {
        return count;
    }

    public String shown() {
        return count > MOST_SHOWN ? MOST_SHOWN + "+" : String.valueOf(count);
    }

    void set(long notices) {
        count = notices;
    }
}
