-- What belongs to no one site: labs' notices of orders, and employers' yearly reports.

insert into notice (id, organisation_id, kind, event, record_ids, records, subject, party, path, search, happened_at)
select gen_random_uuid(), lab_id, 'ORDER', 'ORDER_PLACED', '{}', count(*), min(site_name), employer_name, '/orders',
       folded(min(site_name) || ' ' || employer_name), max(placed_at)
from measurement_order
where not exists (select from seed.model where site_id = measurement_order.site_id)
group by lab_id, employer_id, employer_name, placed_at::date;

-- Nine employers in ten have reported on each of the last four years, in each of their provinces.
insert into filing
select (copy).*
from (select distinct employer_id, employer_name, province, authority_id, authority_name from seed.copy) c,
     generate_series(0, 3) years_back,
     (select f as model from filing f where state = 'ACCEPTED' limit 1) accepted,
     jsonb_populate_record(model, jsonb_build_object(
         'pdf', '', 'xlsx', '',
         'id', gen_random_uuid(), 'filer_id', c.employer_id, 'filer_name', c.employer_name,
         'search', folded(c.employer_name), 'province', c.province, 'year', (model).year - years_back,
         'submitted_at', (model).submitted_at - make_interval(years => years_back),
         'decided_at', (model).decided_at - make_interval(years => years_back),
         'decider_id', c.authority_id, 'decider_name', c.authority_name
     )) copy
where seed.chance(c.employer_id, years_back) < 0.9
on conflict do nothing;

-- Or the day's reminders to every employer would run while pages are being timed.
insert into reminder_round (employer_id, made_on)
select id, current_date + 1 from organisation where kind = 'EMPLOYER'
on conflict (employer_id) do update set made_on = excluded.made_on;
