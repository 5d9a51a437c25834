-- Who takes part: organisations, their members and credentials, and the event log.
--
-- The portal serves as truongan_app, which owns nothing. Every table forces row-level security, and each
-- transaction says who it acts for in local settings. A setting reads as '' once its transaction has ended.


-- == The caller =======================================================================================================

-- In the policy of a table whose rows are counted it stands in a sub-select, and so is worked out once.
create function current_organisation() returns uuid
    language sql stable
    return nullif(current_setting('truongan.organisation', true), '')::uuid;

create function current_subject() returns text
    language sql stable
    return nullif(current_setting('truongan.subject', true), '');

create function presented_invitation() returns text
    language sql stable
    return nullif(current_setting('truongan.invitation', true), '');

create function acting_as_operator() returns boolean
    language sql stable
    return current_organisation() = '00000000-0000-0000-0000-000000000001';

-- The portal's own jobs, whichever organisation they act for. A subject from Keycloak is never this word.
create function acting_as_portal() returns boolean
    language sql stable
    return current_subject() = 'portal';

create procedure force_row_security(guarded regclass)
    language plpgsql as $$
begin
    execute format('alter table %s enable row level security, force row level security', guarded);
end $$;

-- Forced policies bind the owner too. This opens a table to the few functions that run as the owner (security definer),
-- which keep derived data whoever's change it follows.
create procedure open_to_owner(guarded regclass)
    language plpgsql as $$
begin
    execute format('create policy owner_derives on %s to truongan_owner using (true)', guarded);
end $$;


-- == Organisations, members and events ================================================================================

create table organisation (
    id                         uuid primary key,
    kind                       text not null check (kind in ('EMPLOYER', 'LAB', 'AUTHORITY', 'OPERATOR')),
    name                       text not null,
    tax_code                   text check (tax_code ~ '^(\d{10}(-\d{3})?|\d{12})$'),
    province                   text, -- of its head office
    address                    text not null,
    phone                      text,
    representative             text,
    standing                   text not null check (standing in ('UNVERIFIED', 'VERIFIED', 'REFUSED', 'SUSPENDED')),
    standing_before_suspension text check ((standing_before_suspension is not null) = (standing = 'SUSPENDED')),
    -- A lab's published notice, as an authority read it, and what follows from it.
    notice_number              text,
    notice_issuer              text,
    notice_published_on        date,
    notice_covers_radio        boolean,
    suspended_as_lab           boolean not null default false,
    eligibility                text check ((eligibility is not null) = (kind = 'LAB')),
    search                     text not null,
    created_at                 timestamptz not null,
    version                    integer not null default 0
);

-- Any number may claim a tax code, so nobody can lock out its true holder by registering first.
create unique index one_holder_of_a_tax_code on organisation (tax_code)
    where coalesce(standing_before_suspension, standing) = 'VERIFIED';
create index on organisation (tax_code);
create index on organisation (province);
create index on organisation (kind);
create index waiting_organisations on organisation (created_at, id)
    where standing = 'UNVERIFIED' or (kind = 'LAB' and notice_number is null and standing = 'VERIFIED');
create index unverified_claims on organisation (tax_code)
    where standing = 'UNVERIFIED' or standing_before_suspension = 'UNVERIFIED';
create index on organisation (eligibility) where eligibility is not null;

insert into organisation (id, kind, name, address, standing, search, created_at)
values ('00000000-0000-0000-0000-000000000001', 'OPERATOR', 'Trường An', '', 'VERIFIED', 'truong an', now());


-- The provinces an authority oversees. A national authority has a row for each.
create table jurisdiction (
    authority_id uuid not null references organisation,
    province     text not null,
    primary key (authority_id, province)
);


create table membership (
    id              uuid not null unique default gen_random_uuid(),
    organisation_id uuid not null references organisation,
    subject         text not null, -- the "sub" of a Keycloak person or API client
    api_client      boolean not null,
    name            text not null,
    search          text not null,
    role            text not null check (role in ('ADMIN', 'EDITOR', 'VIEWER')),
    joined_at       timestamptz not null,
    version         integer not null default 0,
    primary key (organisation_id, subject)
);

create index on membership (subject);


create table invitation (
    id              uuid primary key,
    secret_hash     text not null unique,
    organisation_id uuid not null references organisation,
    role            text not null check (role in ('ADMIN', 'EDITOR', 'VIEWER')),
    invitee         text not null, -- whom the inviter meant it for
    inviter_organisation_id uuid not null references organisation, -- the same, or the operator
    inviter_subject text not null,
    inviter_name    text not null,
    created_at      timestamptz not null,
    expires_at      timestamptz not null,
    used_at         timestamptz
);

create index on invitation (organisation_id);


-- Text as SearchText folds it, for a table that is also filled by whole sets.
-- ICU knows the case of every letter, whatever the locale of the database.
create function folded(words text) returns text
    language sql immutable
    return regexp_replace(replace(lower(normalize(words, nfd) collate "und-x-icu") collate "default", 'đ', 'd'),
                          '[\u0300-\u036f]', '', 'g');

create table event (
    id                      bigint generated always as identity primary key,
    organisation_id         uuid not null references organisation, -- whose log it is in
    site_id                 uuid,                                  -- set when it belongs to a site's history
    kind                    text not null,
    record_id               uuid not null,
    label                   text not null,
    details                 jsonb,
    reason                  text generated always as (details ->> 'reason') stored,
    role                    text generated always as (case when starts_with(kind, 'MEMBER_') then details ->> 'role' end)
                                stored,
    search                  text generated always as (folded(label || ' ' || coalesce(details ->> 'reason', ''))) stored,
    actor_search            text generated always as (folded(actor_name || ' ' || actor_organisation_name)) stored,
    actor_subject           text not null,
    actor_name              text not null,
    actor_organisation_id   uuid not null references organisation,
    actor_organisation_name text not null,
    occurred_at             timestamptz not null
);

create index on event (organisation_id, occurred_at, id);
create index on event (organisation_id, kind);
create index on event (site_id, organisation_id, occurred_at, id) where site_id is not null;
create index on event (actor_organisation_id) where actor_organisation_id <> organisation_id;


call force_row_security('organisation');
grant select, insert on organisation to truongan_app;
grant update (name, tax_code, province, address, phone, representative, standing, standing_before_suspension,
              notice_number, notice_issuer, notice_published_on, notice_covers_radio, suspended_as_lab, eligibility,
              search, version) on organisation to truongan_app;

create policy members_read on organisation for select
    using (id = current_organisation()
        or id in (select organisation_id from membership where subject = current_subject()));

create policy invited_read on organisation for select
    using (id in (select organisation_id from invitation where secret_hash = presented_invitation()));

create policy lab_directory on organisation for select
    using (notice_number is not null and current_organisation() is not null);

create policy members_change on organisation for update
    using (id = current_organisation());

create policy operator_reads on organisation for select
    using ((select acting_as_operator()));

create policy operator_creates on organisation for insert
    with check (acting_as_operator());

create policy anyone_founds on organisation for insert
    with check (id = current_organisation()
        and kind in ('EMPLOYER', 'LAB')
        and standing = 'UNVERIFIED'
        and notice_number is null
        and eligibility is distinct from 'ELIGIBLE');


call force_row_security('jurisdiction');
grant select, insert, delete on jurisdiction to truongan_app;

create policy authority_reads on jurisdiction for select
    using (authority_id = current_organisation());

create policy operator_manages on jurisdiction
    using (acting_as_operator());


call force_row_security('membership');
grant select, insert, update (role, version), delete on membership to truongan_app;

create policy person_reads on membership for select
    using (subject = current_subject());

create policy organisation_manages on membership
    using (organisation_id = current_organisation());

create policy operator_reads_admins on membership for select
    using (acting_as_operator() and role = 'ADMIN');


call force_row_security('invitation');
grant select, insert, update (secret_hash, expires_at, used_at) on invitation to truongan_app;

create policy holder_reads on invitation for select
    using (secret_hash = presented_invitation());

create policy organisation_manages on invitation
    using (organisation_id = current_organisation());
create policy operator_manages_its_own on invitation
    using (acting_as_operator() and inviter_organisation_id = current_organisation());


-- No grant to update or delete: the application cannot alter events.
call force_row_security('event');
grant select, insert on event to truongan_app;

create policy organisation_reads on event for select
    using (organisation_id = current_organisation());

create policy organisation_records on event for insert
    with check (organisation_id = current_organisation() and actor_organisation_id = current_organisation());

create function acting_while_suspended() returns boolean
    language plpgsql stable as $$
begin
    return exists (select from organisation where id = current_organisation() and standing = 'SUSPENDED');
end $$;

-- A change commits with its event, so to refuse the event is to refuse the change, whatever tables it touched.
-- A suspended organisation may still read, export and take access away.
create policy suspended_changes_nothing on event as restrictive for insert
    with check (not (select acting_while_suspended())
        or kind in ('DOSSIER_OPENED', 'RECORDS_EXPORTED', 'FEED_CREATED', 'FEED_REVOKED',
                    'MEMBER_REMOVED', 'MEMBER_LEFT', 'INVITATION_REVOKED', 'CREDENTIAL_REVOKED'));


-- == Decisions ========================================================================================================
-- What authorities and the operator decide about an organisation.

create policy authority_reads on organisation for select
    using (province in (select province from jurisdiction where authority_id = current_organisation())
        and kind in ('EMPLOYER', 'LAB'));

create policy authority_decides on organisation for update
    using (province in (select province from jurisdiction where authority_id = current_organisation())
        and kind in ('EMPLOYER', 'LAB'));

create policy operator_decides on organisation for update
    using (acting_as_operator());


-- A policy says whose row may change, but not which of its columns.
create function guard_organisation() returns trigger
    language plpgsql as $$
declare
    own         boolean := new.id = current_organisation();
    renamed     boolean := (new.name, new.tax_code, new.province)
          is distinct from (old.name, old.tax_code, old.province);
    readdressed boolean := (new.address, new.phone, new.representative)
          is distinct from (old.address, old.phone, old.representative);
    approved    boolean :=
        (new.notice_number, new.notice_issuer, new.notice_published_on, new.notice_covers_radio, new.suspended_as_lab,
         new.eligibility)
        is distinct from
        (old.notice_number, old.notice_issuer, old.notice_published_on, old.notice_covers_radio, old.suspended_as_lab,
         old.eligibility);
    suspended   boolean := new.standing_before_suspension is distinct from old.standing_before_suspension;
    verified    boolean := new.standing <> old.standing and (old.standing, new.standing) <> ('REFUSED', 'UNVERIFIED');
begin
    if own and (approved or suspended or verified or (renamed and new.standing <> 'UNVERIFIED'))
        or not own and readdressed
        or not own and not acting_as_operator() and (renamed or suspended)
    then
        raise insufficient_privilege using message = 'permission denied for these columns of an organisation';
    end if;
    return new;
end $$;

create trigger guard before update on organisation for each row execute function guard_organisation();


-- Those the caller decides on: all for the operator, and for an authority those with a head office in its provinces.
create view organisation_in_care with (security_invoker) as
select id
from organisation
where acting_as_operator()
   or (province in (select province from jurisdiction where authority_id = current_organisation())
        and kind in ('EMPLOYER', 'LAB'));

grant select on organisation_in_care to truongan_app;


create table decision (
    id              uuid not null,
    organisation_id uuid not null references organisation,
    kind            text not null,
    reason          text,
    decider_id      uuid not null references organisation,
    decider_name    text not null,
    decided_at      timestamptz not null,
    primary key (organisation_id, id)
);

call force_row_security('decision');
grant select, insert on decision to truongan_app;

create policy parties_read on decision for select
    using (organisation_id = current_organisation()
        or exists (select from organisation_in_care o where o.id = decision.organisation_id));

create policy decider_records on decision for insert
    with check (decider_id = current_organisation()
        and exists (select from organisation_in_care o where o.id = decision.organisation_id));

create policy decider_records on event for insert
    with check (actor_organisation_id = current_organisation()
        and site_id is null
        and exists (select from organisation_in_care o where o.id = event.organisation_id));


-- == API credentials ==================================================================================================
-- An organisation's API credentials. Each is a Keycloak client, and only Keycloak knows its secret.

create table api_credential (
    id              uuid primary key,
    organisation_id uuid not null references organisation,
    label           text not null,
    role            text not null check (role in ('EDITOR', 'VIEWER')),
    client_key      uuid not null, -- the client's id in Keycloak's admin API
    subject         text not null, -- its service account, which is the member
    created_by      text not null,
    created_at      timestamptz not null,
    state           text not null check (state in ('ACTIVE', 'REVOKED', 'REMOVED'))
);

create index on api_credential (organisation_id, created_at);


call force_row_security('api_credential');
grant select, insert, update (state) on api_credential to truongan_app;

create policy organisation_manages on api_credential
    using (organisation_id = current_organisation());
