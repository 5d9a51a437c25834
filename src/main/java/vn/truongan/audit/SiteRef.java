package vn.truongan.audit;

import java.util.UUID;

/** A site by its ids alone, as a query selects them. */
public record SiteRef(UUID employerId, UUID siteId) implements AtSite {}
