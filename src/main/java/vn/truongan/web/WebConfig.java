package vn.truongan.web;

import io.smallrye.config.ConfigMapping;

@ConfigMapping(prefix = "truongan")
public interface WebConfig {

    /** The address that people reach the portal at, for links that leave it. */
    String url();

    /** The address that people and their programs reach the realm at. */
    String loginUrl();
}
