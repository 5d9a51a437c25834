package vn.truongan.web;

import io.quarkus.qute.TemplateGlobal;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.inject.spi.CDI;
import jakarta.inject.Named;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.Person;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Message;

/** What the frame around every page shows. Templates reach it as {@code inject:frame}. */
@Named("frame")
@RequestScoped
public class Frame {

    public record Tab(Section section, String link, boolean current) {}

    private final Tenant tenant;
    private final CurrentVertxRequest request;
    private final Installation installation;

    Frame(Tenant tenant, CurrentVertxRequest request, Installation installation) {
        this.tenant = tenant;
        this.request = request;
        this.installation = installation;
    }

    /** The prefix of the current organisation's pages, as in {@code href="{base}/sites"}. */
    @TemplateGlobal
    static String base() {
        return CDI.current().select(Frame.class).get().home();
    }

    public String home() {
        return tenant.callerIfAny()
                .map(caller -> Portal.home(caller.organisationId()))
                .orElse("/");
    }

    public Optional<Person> person() {
        return tenant.person();
    }

    public Optional<Caller> caller() {
        return tenant.callerIfAny();
    }

    public boolean demo() {
        return installation.isDemo();
    }

    public String language() {
        return RequestLanguage.of(request.getCurrent()).code();
    }

    public Address inLanguage(String code) {
        return address().with(RequestLanguage.PARAMETER, code);
    }

    /** The query that narrows a list to some words. */
    public Address searchFor(String words) {
        return new Address("", Map.of("q", List.of(words)));
    }

    public Address address() {
        return Address.of(request.getCurrent());
    }

    public List<Tab> tabs() {
        String within = address().path().replaceFirst("^/o/[^/]+", "");
        return tenant.callerIfAny().stream()
                .flatMap(caller -> Section.of(caller.kind()).stream())
                .map(section -> new Tab(section, home() + section.path(), section.holds(within)))
                .toList();
    }

    /** The confirmation left by the form that led here. */
    public Optional<Message> confirmation() {
        return Confirmations.take(request.getCurrent());
    }
}
