package vn.truongan.site;

import vn.truongan.province.Province;

/**
 * Fired inside the transaction that moves a site to another province, and so to another authority.
 *
 * @param site as it was before
 */
public record SiteMoved(SiteView site, Province to) {}
