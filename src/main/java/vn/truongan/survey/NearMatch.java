package vn.truongan.survey;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;
import vn.truongan.site.PointView;
import vn.truongan.storage.SearchText;

/**
 * A name in a file that is nearly that of a registered point which the file leaves out.
 *
 * @param same what the lab has said of them; null until it does
 */
public record NearMatch(
        String inFile, PointView registered, @Nullable Boolean same) {

    /** A lab's word on whether a name in its file means a registered point. Kept as JSON. */
    record Decision(String inFile, UUID pointId, boolean same) {}

    /** Beyond this many new names a file is for a new site, and comparing all pairs would only take time. */
    private static final int MOST_NAMES_COMPARED = 500;

    private static final int LETTERS_FOR_ONE_SLIP = 6;
    private static final int MOST_SLIPS = 2;

    /** Each registered point is proposed once at most, so that two names can never become one point. */
    static List<NearMatch> between(List<String> newNames, List<PointView> unmeasured, List<Decision> decisions) {
        Map<PointView, String> free = new LinkedHashMap<>();
        unmeasured.forEach(point -> free.put(point, skeleton(point.name())));
        Set<String> unmatched =
                newNames.stream().limit(MOST_NAMES_COMPARED).collect(Collectors.toCollection(LinkedHashSet::new));
        List<NearMatch> matches = new ArrayList<>();
        for (int slips = 0; slips <= MOST_SLIPS; slips++) {
            for (String name : List.copyOf(unmatched)) {
                Optional<PointView> point = within(slips, skeleton(name), free);
                if (point.isPresent()) {
                    free.remove(point.get());
                    unmatched.remove(name);
                    matches.add(new NearMatch(name, point.get(), decided(name, point.get(), decisions)));
                }
            }
        }
        return matches;
    }

    public boolean isSame() {
        return Boolean.TRUE.equals(same);
    }

    public boolean isDifferent() {
        return Boolean.FALSE.equals(same);
    }

    /** Names that differ only in accents or punctuation must not become two points unless the lab says so. */
    public boolean mustBeDecided() {
        return same == null && skeleton(inFile).equals(skeleton(registered.name()));
    }

    /** Numbers must agree: "cao 50 m" is no slip for "cao 60 m". */
    private static Optional<PointView> within(int slips, String name, Map<PointView, String> candidates) {
        if (name.length() < slips * LETTERS_FOR_ONE_SLIP) {
            return Optional.empty();
        }
        LevenshteinDistance distance = new LevenshteinDistance(slips);
        return candidates.entrySet().stream()
                .filter(other -> distance.apply(name, other.getValue()) >= 0
                        && digits(name).equals(digits(other.getValue())))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private static @Nullable Boolean decided(String name, PointView point, List<Decision> decisions) {
        return decisions.stream()
                .filter(decision ->
                        decision.inFile().equals(name) && decision.pointId().equals(point.id()))
                .map(Decision::same)
                .findFirst()
                .orElse(null);
    }

    /** Without accents, spaces or punctuation, except the mark between two digits. */
    private static String skeleton(String name) {
        return SearchText.of(name).replaceAll("(?<=\\d)[.,](?=\\d)", "_").replaceAll("[^\\p{L}\\p{N}_]", "");
    }

    private static String digits(String skeleton) {
        return skeleton.replaceAll("[^\\d_]", "");
    }
}
