package vn.truongan.dossier;

import java.util.List;
import vn.truongan.organisation.OrganisationView;
import vn.truongan.overview.SiteSnapshot;
import vn.truongan.site.SiteView;
import vn.truongan.status.Situation;
import vn.truongan.text.Message;

/**
 * A site's dossier on one day. It holds nothing that only one of its two readers may see.
 *
 * @param reader who asked for it
 */
public record Dossier(SiteSnapshot now, OrganisationView employer, String reader, List<Chapter> chapters) {

    /** The id is an anchor on the page. */
    public record Chapter(String id, Message title, List<Table> tables) {}

    public SiteView site() {
        return now.state().site();
    }

    public Situation situation() {
        return Situation.of(now.state().exposure(), now.schedule());
    }
}
