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
