package vn.truongan.survey;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Names a {@link Mandate}: by the order's id for a lab, by the site's for an employer. */
public record MandateRef(UUID id, boolean isOrder) {
    public static MandateRef order(UUID orderId) {
        return new MandateRef(orderId, true);
    }

    public static MandateRef ownSite(UUID siteId) {
        return new MandateRef(siteId, false);
    }

    public @Nullable UUID orderId() {
        return isOrder ? id : null;
    }

    /** Its page, below the organisation's home. */
    public String path() {
        return (isOrder ? "/orders/" : "/sites/") + id;
    }

    /** The page where files of readings are chosen. */
    public String uploadPath() {
        return isOrder ? path() : path() + "/results/upload";
    }
}
