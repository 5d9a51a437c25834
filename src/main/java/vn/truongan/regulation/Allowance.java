package vn.truongan.regulation;

import org.jspecify.annotations.Nullable;

/**
 * A power density and the daily step that it falls in. Densities are in W/m².
 *
 * @param stepUpTo null above the last step
 */
public record Allowance(
        double density, double stepAbove, @Nullable Double stepUpTo, int minutes) {}
