package vn.truongan.testing;

import java.util.UUID;
import vn.truongan.tenancy.Caller;

/** One member of an organisation, who is both a person and an API client. */
public final class Party {

    private final Caller caller;
    private final String login;
    private final String url;
    private final Api api;
    private final Accounts accounts;
    private boolean hasPassword;
    private Visitor visitor;

    Party(Caller caller, String login, String url, Accounts accounts) {
        this.accounts = accounts;
        this.caller = caller;
        this.login = login;
        this.url = url;
        this.api = new Api(url, accounts.loginUrl(), login, Accounts.PASSWORD);
    }

    public Caller caller() {
        return caller;
    }

    public UUID id() {
        return caller.organisationId();
    }

    /** Whoever has it can sign in with {@link Accounts#PASSWORD}. */
    public synchronized String login() {
        if (!hasPassword) {
            accounts.givePassword(caller.person());
            hasPassword = true;
        }
        return login;
    }

    public Api api() {
        return api;
    }

    public synchronized Visitor pages() {
        if (visitor == null) {
            visitor = new Visitor(url).signIn(login(), Accounts.PASSWORD);
        }
        return visitor;
    }

    @Override
    public String toString() {
        return login;
    }
}
