package vn.truongan.registerfile;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vn.truongan.intake.CellReader;
import vn.truongan.intake.Problems;
import vn.truongan.intake.value.Texts;
import vn.truongan.province.Province;
import vn.truongan.regulation.Names;
import vn.truongan.site.RegisterPart;
import vn.truongan.site.SiteView;
import vn.truongan.text.Message;

/** Finds the site of each row: by the portal's id, by the employer's code, or else by name and province. */
final class SiteMatching {

    private enum Certainty {
        BY_ID,
        BY_CODE,
        BY_NAME,
        ONLY_REFERS
    }

    private final Problems problems;
    private final Drafts drafts;
    private final Map<String, Draft> byCode = new HashMap<>();
    private final Map<Draft, List<RegisterRow>> rowsBySite = new LinkedHashMap<>();

    private SiteMatching(List<SiteView> registered, Problems problems) {
        this.problems = problems;
        this.drafts = new Drafts(RegisterPart.SITE, problems);
        for (SiteView site : registered) {
            Draft draft = drafts.include(site.siteId(), RecordValues.of(site), site.isRetired());
            if (site.code() != null) {
                byCode.put(Names.key(site.code()), draft);
                byCode.putIfAbsent(RecordValues.key(site.code()), draft);
            }
        }
    }

    /** The rows of each site that the file names. The surest rows are matched first, wherever they stand. */
    static Map<Draft, List<RegisterRow>> match(List<RegisterRow> rows, List<SiteView> registered, Problems problems) {
        SiteMatching matching = new SiteMatching(registered, problems);
        rows.stream()
                .collect(Collectors.groupingBy(row -> certainty(row.site()), TreeMap::new, Collectors.toList()))
                .values()
                .forEach(matching::place);
        return matching.rowsBySite;
    }

    private static Certainty certainty(Mention site) {
        if (!site.header().describesSites()) {
            return Certainty.ONLY_REFERS;
        }
        if (site.id() != null) {
            return Certainty.BY_ID;
        }
        return site.code() != null ? Certainty.BY_CODE : Certainty.BY_NAME;
    }

    private void place(List<RegisterRow> rows) {
        Mention last = null;
        Optional<Draft> site = Optional.empty();
        for (RegisterRow row : rows) {
            if (!row.site().equals(last)) {
                last = row.site();
                site = last.header().describesSites() ? describe(last) : refer(last);
            }
            site.ifPresent(draft -> rowsBySite
                    .computeIfAbsent(draft, first -> new ArrayList<>())
                    .add(row));
        }
    }

    private Optional<Draft> describe(Mention mention) {
        String code = mention.code();
        if (code == null) {
            return drafts.describe(mention, inProvinceOf(mention));
        }
        Draft holder = byCode.get(RecordValues.key(code));
        if (holder != null && mention.id() == null) {
            return Optional.of(drafts.attach(holder, mention));
        }
        // A site that has no code yet takes this one. Two rows that could each give it one contradict each other.
        Predicate<Draft> uncoded = draft -> !draft.isNew()
                && !draft.registered().containsKey(RegisterColumn.SITE_CODE)
                && draft.source(RegisterColumn.SITE_ID).isEmpty();
        Optional<Draft> site = drafts.describe(mention, uncoded.and(inProvinceOf(mention)));
        if (holder == null) {
            site.ifPresent(draft -> byCode.put(RecordValues.key(code), draft));
        } else if (site.isPresent() && !site.get().equals(holder)) {
            mention.refuse(RegisterColumn.SITE_CODE, Message.of("site_code_taken", holder.name()), problems);
        }
        return site;
    }

    /** A row that only says where something is can neither add a site nor change one. */
    private Optional<Draft> refer(Mention mention) {
        Optional<Draft> site = mention.id() != null ? drafts.identified(mention) : lookUp(mention);
        site.ifPresent(draft -> mention.values().forEach((column, value) -> {
            if (column != RegisterColumn.SITE_ID && !value.equals(Mention.DASH) && !draft.answersTo(column, value)) {
                mention.refuse(column, Message.of("import_other_site", draft.name()), problems);
            }
        }));
        return site;
    }

    private Optional<Draft> lookUp(Mention mention) {
        String code = mention.code();
        String written = code == null ? requireNonNullElse(mention.name(), Mention.DASH) : code;
        List<Draft> found = code == null
                ? drafts.named(written, inProvinceOf(mention))
                : Stream.ofNullable(byCode.get(RecordValues.key(code))).toList();
        if (found.size() > 1) {
            drafts.refuseAsAmbiguous(mention, written);
        } else if (found.isEmpty()) {
            mention.refuse(
                    code == null ? RegisterColumn.SITE_NAME : RegisterColumn.SITE_CODE,
                    CellReader.garbling(written).orElse(Message.of("import_unknown_site", Texts.quote(written))),
                    problems);
        }
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    private static Predicate<Draft> inProvinceOf(Mention mention) {
        Province province = mention.province();
        return draft -> province == null || draft.answersTo(RegisterColumn.PROVINCE, province);
    }
}
