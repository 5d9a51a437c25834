package vn.truongan.status;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.UUID;
import vn.truongan.audit.AtSite;

@ApplicationScoped
class ResultRecords implements PanacheRepositoryBase<IssuedResult, UUID> {

    List<IssuedResult> of(UUID surveyId) {
        return list("surveyId = ?1 order by ordinal", surveyId);
    }

    List<IssuedResult> ofAll(List<UUID> surveyIds) {
        return list("surveyId in ?1 order by ordinal", surveyIds);
    }

    List<IssuedResult> standingAt(AtSite site) {
        return list("siteId = ?1 and stands", site.siteId());
    }
}
