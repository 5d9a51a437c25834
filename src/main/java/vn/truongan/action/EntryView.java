package vn.truongan.action;

import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Something done or said about an action.
 *
 * @param workers how many were examined; null unless it is a health check
 */
@Schema(name = "ActionEntry")
public record EntryView(
        EntryKind kind, String description, @Nullable Integer workers, LocalDate doneOn, String recordedBy) {}
