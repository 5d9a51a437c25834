package vn.truongan.testing;

import java.util.UUID;
import vn.truongan.tenancy.Caller;

/** One member of an organisation, who is both a person and an API client. */
public final class Party {

    private final Caller caller;
    private final String login;
    private final String url;
    private final Api api;
    private Visitor visitor;

    Party(Caller caller, String login, String url, String loginUrl) {
        this.caller = caller;
        this.login = login;
        this.url = url;
        this.api = new Api(url, loginUrl, login, Accounts.PASSWORD);
    }

    public Caller caller() {
        return caller;
    }

    public UUID id() {
        return caller.organisationId();
    }

    public String login() {
        return login;
    }

    public Api api() {
        return api;
    }

    public Visitor pages() {
        if (visitor == null) {
            visitor = new Visitor(url).signIn(login, Accounts.PASSWORD);
        }
        return visitor;
    }

    @Override
    public String toString() {
        return login;
    }
}
