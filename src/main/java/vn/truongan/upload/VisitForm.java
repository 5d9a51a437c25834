package vn.truongan.upload;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import vn.truongan.instrument.Instruments;
import vn.truongan.order.OrderView;
import vn.truongan.time.PortalClock;
import vn.truongan.web.Choice;

/** The fields that every way of entering readings begins with. */
@ApplicationScoped
class VisitForm {

    private final Instruments instruments;
    private final PortalClock clock;

    VisitForm(Instruments instruments, PortalClock clock) {
        this.instruments = instruments;
        this.clock = clock;
    }

    Map<String, Object> likelyValues(OrderView order) {
        return Map.of("measuredOn", order.plannedOn().isAfter(clock.today()) ? clock.today() : order.plannedOn());
    }

    List<Choice> instruments() {
        return instruments.all().stream()
                .map(instrument -> Choice.of(instrument.id(), instrument.title()))
                .toList();
    }
}
