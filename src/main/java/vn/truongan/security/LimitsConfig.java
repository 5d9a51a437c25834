package vn.truongan.security;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** Set by {@code TRUONGAN_LIMITS_*}. Each holds for one replica, and 0 lifts it. */
@ConfigMapping(prefix = "truongan.limits")
interface LimitsConfig {

    @WithDefault("1200")
    int tools();

    @WithDefault("600")
    int links();

    @WithDefault("30")
    int signUps();

    @WithDefault("6000")
    int evaluations();

    @WithDefault("3000")
    int uploads();

    @WithDefault("600")
    int exports();

    /** Room for the largest file and some small ones, but not for two of the largest. */
    @WithDefault("64")
    int megabytesAtOnce();
}
