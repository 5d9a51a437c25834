package vn.truongan.attachment;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.UUID;
import vn.truongan.input.Fields;
import vn.truongan.input.Upload;
import vn.truongan.site.Registers;
import vn.truongan.site.SiteView;
import vn.truongan.site.Sites;
import vn.truongan.site.TransmitterView;
import vn.truongan.text.Message;

/** Papers of the register: licences, data sheets, layout drawings. */
@ApplicationScoped
@Transactional
public class Documents {
    private final Sites sites;
    private final Registers registers;
    private final Attachments attachments;

    Documents(Sites sites, Registers registers, Attachments attachments) {
        this.sites = sites;
        this.registers = registers;
        this.attachments = attachments;
    }

    /** To the site, or to one of its transmitters. */
    public void attach(UUID siteId, Fields fields, List<Upload> files) {
        SiteView site = sites.findForChange(siteId);
        UUID subject = fields.has("transmitterId")
                ? fields.oneOf("transmitterId", registers.find(siteId).transmitters(), TransmitterView::id)
                        .map(TransmitterView::id)
                        .orElse(siteId)
                : siteId;
        String note = fields.has("note") ? fields.text("note", 200) : null;
        if (files.isEmpty()) {
            fields.reject("file", Message.of("attachment_choose"));
        }
        Attachments.check(fields, files);
        fields.check();
        attachments.add(site, Purpose.DOCUMENT, subject, files, note);
    }
}
