package vn.truongan.registerfile;

import org.jspecify.annotations.Nullable;

/** A row of a file. One of a flat sheet has all three, and says that its transmitter reaches its point. */
record RegisterRow(
        Mention site,
        @Nullable Mention transmitter,
        @Nullable Mention point) {}
