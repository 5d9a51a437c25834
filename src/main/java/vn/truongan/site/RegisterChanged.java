package vn.truongan.site;

import java.util.UUID;

/** Fired inside the transaction that changed a site's register, while it still has its turn on the site. */
public record RegisterChanged(UUID siteId) {}
