package vn.truongan.web;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import vn.truongan.input.Fields;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.text.Language;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;
import vn.truongan.time.PortalClock;

/** The search, filters and page that the address of a list asks for. */
@RequestScoped
public class ListRequest {

    private static final int PAGE_ROWS = 25;
    private static final int API_ROWS = 100;
    private static final Pattern PAGE_NUMBER = Pattern.compile("[1-9]\\d{0,5}");

    /** A list as the API gives it. */
    public record Items<T>(List<T> items, @Nullable String next) {

        public static <T> Items<T> all(List<T> items) {
            return new Items<>(items, null);
        }
    }

    private final RoutingContext request;
    private final WebConfig config;
    private final PortalClock clock;

    ListRequest(CurrentVertxRequest request, WebConfig config, PortalClock clock) {
        this.clock = clock;
        this.request = request.getCurrent();
        this.config = config;
    }

    public String search() {
        return address().parameter("q");
    }

    public <E extends Enum<E>> @Nullable E filter(String name, Class<E> type) {
        return filter(
                name,
                value -> EnumSet.allOf(type).stream()
                        .filter(constant -> constant.name().equals(value))
                        .findFirst());
    }

    /** A value that means nothing is refused: ignoring it would show a list that seems filtered and is not. */
    public <T> @Nullable T filter(String name, Function<String, Optional<T>> lookUp) {
        String value = address().parameter(name);
        if (value.isEmpty()) {
            return null;
        }
        return lookUp.apply(value)
                .orElseThrow(() -> Refusal.of(Refusal.Kind.MALFORMED, Message.of("refusal_bad_parameter", name)));
    }

    /** A day up to today, written as a person or a program would. */
    public @Nullable LocalDate day(String name) {
        Fields fields =
                Fields.typed(Map.of(name, List.of(address().parameter(name))), Language.VIETNAMESE, UUID.randomUUID());
        return fields.has(name) ? fields.checked(fields.date(name, LocalDate.EPOCH, clock.today())) : null;
    }

    public Paging paging() {
        Integer page = filter(
                "page",
                value -> Optional.of(value)
                        .filter(PAGE_NUMBER.asMatchPredicate())
                        .map(Integer::valueOf));
        return new Paging(requireNonNullElse(page, 1), Portal.isApi(request) ? API_ROWS : PAGE_ROWS);
    }

    public <T> Items<T> items(Slice<T> slice) {
        Address next = address().with("page", slice.paging().page() + 1);
        return new Items<>(slice.items(), slice.hasNext() ? config.url() + next : null);
    }

    public Address address() {
        return Address.of(request);
    }
}
