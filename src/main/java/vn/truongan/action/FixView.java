package vn.truongan.action;

import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(name = "Fix")
public record FixView(String description, LocalDate doneOn, String recordedBy) {}
