package vn.truongan.action;

import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.AtSite;
import vn.truongan.status.Finding;

public record ActionView(
        UUID id,
        UUID employerId,
        UUID siteId,
        String siteName,
        UUID pointId,
        String pointName,
        ActionState state,
        Finding finding,
        LocalDate openedOn,
        @Nullable LocalDate closedOn,
        @Nullable UUID closingSurveyId)
        implements AtSite {}
