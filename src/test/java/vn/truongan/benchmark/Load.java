package vn.truongan.benchmark;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One kind of page, which clients ask for without pause, taking its addresses in turn. */
final class Load {
    /** An address, and what only the right answer to it has. */
    record Request(String url, Pattern expected) {}

    record Timing(int answers, double p95Millis, double perSecond) {}

    static final int CLIENTS = 8;

    private final Http client;
    private final List<Request> requests;
    private final AtomicInteger turn = new AtomicInteger();

    Load(Http client, List<Request> requests) {
        this.client = client;
        this.requests = requests;
    }

    /** What has been asked by the end is waited for and counted, so a slow page cannot drop out of the figures. */
    Timing runFor(Duration duration) {
        long start = System.nanoTime();
        long end = start + duration.toNanos();
        List<CompletableFuture<List<Long>>> clients = Stream.generate(
                        () -> CompletableFuture.supplyAsync(() -> askUntil(end), work -> new Thread(work).start()))
                .limit(CLIENTS)
                .toList();
        List<Long> nanos =
                clients.stream().flatMap(each -> each.join().stream()).sorted().toList();
        double seconds = (System.nanoTime() - start) / 1e9;
        long p95 = nanos.get((int) Math.ceil(nanos.size() * 0.95) - 1);
        return new Timing(nanos.size(), p95 / 1e6, nanos.size() / seconds);
    }

    private List<Long> askUntil(long end) {
        List<Long> nanos = new ArrayList<>();
        do {
            Request request = requests.get(turn.getAndIncrement() % requests.size());
            long asked = System.nanoTime();
            String page = client.get(request.url(), Http.TEXT);
            nanos.add(System.nanoTime() - asked);
            if (!request.expected().matcher(page).find()) {
                throw new IllegalStateException(request.url() + " lacks " + request.expected());
            }
        } while (System.nanoTime() < end);
        return nanos;
    }
}
