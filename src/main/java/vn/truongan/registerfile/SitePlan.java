package vn.truongan.registerfile;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.site.RegisterEdit;
import vn.truongan.site.RegisterPart;
import vn.truongan.site.SiteView;

/**
 * What an import does at one site.
 *
 * @param registered null where the site is new
 * @param edit null where nothing is added or changed
 */
record SitePlan(
        @Nullable SiteView registered,
        @Nullable RegisterEdit edit,
        List<Retirement> retirements,
        List<PlannedChange> changes) {

    record Retirement(UUID siteId, RegisterPart part, UUID id, String reason) {}
}
