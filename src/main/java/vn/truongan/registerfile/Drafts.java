package vn.truongan.registerfile;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import vn.truongan.intake.Problems;
import vn.truongan.intake.value.Texts;
import vn.truongan.province.Province;
import vn.truongan.site.RegisterPart;
import vn.truongan.text.Message;

/** An employer's sites, or one site's transmitters or points, to be found as a row names them. */
final class Drafts {

    private final RegisterPart part;
    private final RegisterColumn nameColumn;
    private final Problems problems;
    private final Map<UUID, Draft> byId = new LinkedHashMap<>();

    /** Each under its registered name and under the one that the file gives it. */
    private final Map<String, Set<Draft>> byName = new HashMap<>();

    /** By name without accents; of those with one name and province, the first. */
    private final Map<String, Map<String, Draft>> byLetters = new HashMap<>();

    Drafts(RegisterPart part, Problems problems) {
        this.part = part;
        this.nameColumn = RegisterColumn.nameOf(part);
        this.problems = problems;
    }

    Draft include(UUID id, Map<RegisterColumn, Object> registered, boolean retired) {
        Draft draft = new Draft(part, id, registered, retired);
        byId.put(id, draft);
        index(draft);
        return draft;
    }

    /** The registered ones, then the new ones in the order of the file. */
    List<Draft> mentioned() {
        return byId.values().stream()
                .filter(draft -> !draft.mentions().isEmpty())
                .toList();
    }

    Optional<Draft> withId(UUID id) {
        return Optional.ofNullable(byId.get(id));
    }

    /** Two at most, which is enough to tell that a name is ambiguous. One in use goes before those retired. */
    List<Draft> named(String name, Predicate<Draft> eligible) {
        Set<Draft> namesakes = byName.getOrDefault(RecordValues.key(name), Set.of());
        List<Draft> inUse = namesakes.stream()
                .filter(eligible.and(draft -> !draft.isRetired()))
                .limit(2)
                .toList();
        return inUse.isEmpty()
                ? namesakes.stream()
                        .filter(Draft::isRetired)
                        .filter(eligible)
                        .limit(2)
                        .toList()
                : inUse;
    }

    /** The record that a row describes, by its id or else by its name. Where there is none, a new one. */
    Optional<Draft> describe(Mention mention, Predicate<Draft> eligible) {
        if (mention.isUnreadable(RegisterColumn.idOf(part))) {
            return Optional.empty();
        }
        if (mention.id() != null) {
            return identified(mention).map(draft -> attach(draft, mention));
        }
        String name = mention.name();
        if (name == null) {
            mention.refuse(
                    nameColumn,
                    mention.code() == null
                            ? Message.of("import_name_missing", part)
                            : Message.of("import_unknown_site", mention.code()),
                    problems);
            return Optional.empty();
        }
        List<Draft> namesakes = named(name, eligible);
        if (namesakes.size() > 1) {
            refuseAsAmbiguous(mention, name);
            return Optional.empty();
        }
        return Optional.of(namesakes.isEmpty() ? create(mention) : attach(namesakes.get(0), mention));
    }

    Optional<Draft> identified(Mention mention) {
        Optional<Draft> found = Optional.ofNullable(mention.id()).flatMap(this::withId);
        if (found.isEmpty()) {
            mention.refuse(RegisterColumn.idOf(part), Message.of("import_unknown_id"), problems);
        }
        return found;
    }

    Draft attach(Draft draft, Mention mention) {
        String name = draft.name();
        draft.add(mention, problems);
        if (!draft.name().equals(name)) {
            index(draft);
        }
        return draft;
    }

    void refuseAsAmbiguous(Mention mention, String name) {
        mention.refuse(
                nameColumn,
                part == RegisterPart.SITE
                        ? Message.of("import_ambiguous_site", name)
                        : Message.of("import_ambiguous_name", name),
                problems);
    }

    private Draft create(Mention mention) {
        Draft draft = new Draft(part, UUID.randomUUID(), Map.of(), false);
        draft.add(mention, problems);
        for (Draft other :
                byLetters.getOrDefault(Texts.fold(draft.name()), Map.of()).values()) {
            if (hasLostAccents(draft, other)) {
                mention.refuse(nameColumn, Message.of("import_without_accents", draft.name(), other.name()), problems);
            } else if (!other.isNew()) {
                draft.markLookalike();
            }
        }
        byId.put(draft.id(), draft);
        index(draft);
        return draft;
    }

    private void index(Draft draft) {
        String key = RecordValues.key(draft.name());
        byName.computeIfAbsent(key, absent -> new LinkedHashSet<>(2)).add(draft);
        String province = draft.latest(RegisterColumn.PROVINCE) instanceof Province own ? own.code() : "";
        byLetters.computeIfAbsent(Texts.fold(key), absent -> new HashMap<>(2)).putIfAbsent(key + province, draft);
    }

    /** "Hòa An" and "Hóa An" may be two places, but "Hoa An" is more likely one of them. Two codes settle it. */
    private static boolean hasLostAccents(Draft one, Draft other) {
        if (!Objects.equals(one.latest(RegisterColumn.PROVINCE), other.latest(RegisterColumn.PROVINCE))
                || (one.latest(RegisterColumn.SITE_CODE) != null && other.latest(RegisterColumn.SITE_CODE) != null)) {
            return false;
        }
        List<String> keys = List.of(RecordValues.key(one.name()), RecordValues.key(other.name()));
        return !keys.get(0).equals(keys.get(1)) && keys.contains(Texts.fold(one.name()));
    }
}
