package vn.truongan.registerfile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vn.truongan.intake.CellReader;
import vn.truongan.intake.Problems;
import vn.truongan.intake.value.Texts;
import vn.truongan.text.Message;

/** Which of a site's transmitters are to reach each of its points. */
final class Links {

    private static final Pattern SEMICOLON = Pattern.compile(";");
    private static final Pattern ANY_SEPARATOR = Pattern.compile("[;,]");

    private final Drafts transmitters;
    private final Problems problems;
    private final Map<Draft, Set<UUID>> sharingARow = new HashMap<>();
    private final Map<String, List<Draft>> lookedUp = new HashMap<>();

    Links(Drafts transmitters, Problems problems) {
        this.transmitters = transmitters;
        this.problems = problems;
    }

    void noteOnOneRow(Draft transmitter, Draft point) {
        sharingARow.computeIfAbsent(point, first -> new HashSet<>()).add(transmitter.id());
    }

    /** A list of transmitters replaces the point's own. A row of a flat sheet only adds to them. */
    Set<UUID> of(Draft point) {
        Set<UUID> before = idsIn(point.registered());
        Set<UUID> after = new HashSet<>(sharingARow.getOrDefault(point, Set.of()));
        if (point.source(RegisterColumn.REACHED_BY).isEmpty()) {
            after.addAll(before);
        }
        for (Mention mention : point.mentions()) {
            if (mention.values().get(RegisterColumn.REACHED_BY) instanceof String list && !list.equals(Mention.DASH)) {
                after.addAll(listed(list, mention));
            }
        }
        after.stream()
                .filter(id -> !before.contains(id))
                .flatMap(id -> transmitters.withId(id).stream())
                .filter(Draft::isRetired)
                .forEach(retired -> point.refuse(
                        RegisterColumn.REACHED_BY, Message.of("transmitter_is_retired", retired.name()), problems));
        return after;
    }

    static Set<UUID> idsIn(Map<RegisterColumn, Object> point) {
        return point.get(RegisterColumn.REACHED_BY) instanceof Set<?> ids
                ? ids.stream().map(UUID.class::cast).collect(Collectors.toSet())
                : Set.of();
    }

    String names(Map<RegisterColumn, Object> point) {
        return idsIn(point).stream()
                .flatMap(id -> transmitters.withId(id).stream())
                .map(Draft::name)
                .sorted()
                .collect(Collectors.joining("; "));
    }

    /** Semicolons part the names, but a name may hold one, and people write commas too. */
    private List<UUID> listed(String list, Mention mention) {
        List<String> items = Stream.of(split(list, SEMICOLON), List.of(list), split(list, ANY_SEPARATOR))
                .filter(reading -> reading.stream().noneMatch(item -> find(item).isEmpty()))
                .findFirst()
                .orElseGet(() -> split(list, SEMICOLON));
        List<UUID> ids = new ArrayList<>();
        for (String item : items) {
            List<Draft> found = find(item);
            if (found.size() == 1) {
                ids.add(found.get(0).id());
            } else {
                mention.refuse(
                        RegisterColumn.REACHED_BY,
                        found.isEmpty()
                                ? CellReader.garbling(item)
                                        .orElse(Message.of("import_unknown_transmitter", Texts.quote(item)))
                                : Message.of("import_ambiguous_name", item),
                        problems);
            }
        }
        return ids;
    }

    private List<Draft> find(String nameOrId) {
        return lookedUp.computeIfAbsent(nameOrId, text -> {
            List<Draft> named = transmitters.named(text, any -> true);
            return named.isEmpty()
                    ? CellValues.id(text).flatMap(transmitters::withId).stream().toList()
                    : named;
        });
    }

    private static List<String> split(String list, Pattern separator) {
        return separator
                .splitAsStream(list)
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }
}
