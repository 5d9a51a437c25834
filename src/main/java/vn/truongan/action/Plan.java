package vn.truongan.action;

import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Why a point is exceeded, and who will mend it how, by when. */
@Schema(name = "ActionPlan")
public record Plan(String cause, String lastingFix, String assignee, LocalDate fixBy) {}
