package vn.truongan.security;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.ConsumptionProbe;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;

/** What each client may still send. A minute's allowance may come in one burst, and then refills evenly. */
@Singleton
class Allowances {

    private static final Duration PERIOD = Duration.ofMinutes(1);
    private static final int MOST_BUCKETS = 50_000;

    private record Key(Rate rate, String client) {}

    /** A bucket left alone for a period is full again, so nothing is lost by forgetting it. */
    private final Cache<Key, Bucket> buckets = Caffeine.newBuilder()
            .expireAfterAccess(PERIOD)
            .maximumSize(MOST_BUCKETS)
            .build();

    private final LimitsConfig limits;

    Allowances(LimitsConfig limits) {
        this.limits = limits;
    }

    /** Takes the cost from the client's allowance, or else says how long the client has to wait for it. */
    Optional<Duration> take(Rate rate, String client, long cost) {
        int perMinute = rate.perMinute(limits);
        if (perMinute <= 0) {
            return Optional.empty();
        }
        // However low the limit is set, a large file has to pass some time.
        ConsumptionProbe probe = bucket(rate, client).tryConsumeAndReturnRemaining(Math.min(cost, perMinute));
        return probe.isConsumed() ? Optional.empty() : Optional.of(Duration.ofNanos(probe.getNanosToWaitForRefill()));
    }

    Bucket bucket(Rate rate, String client) {
        int perMinute = rate.perMinute(limits);
        return buckets.get(
                new Key(rate, client),
                key -> Bucket.builder()
                        .addLimit(limit -> limit.capacity(perMinute).refillGreedy(perMinute, PERIOD))
                        .build());
    }
}
