package vn.truongan.site;

import java.util.Map;
import java.util.UUID;

/** What a site is to be, with those of its transmitters and points that are new or changed. All of it is checked. */
public record RegisterEdit(
        UUID siteId, SiteDetails site, Map<UUID, TransmitterDetails> transmitters, Map<UUID, PointDetails> points) {}
