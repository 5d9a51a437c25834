-- Prepares a demo database for its model sites. Run as the superuser, after seed.province is filled.

create function seed.organisation_of(login text) returns organisation
    language sql stable
    return (select o from organisation o join membership m on m.organisation_id = o.id where m.name = 'API ' || login);


-- The second authority becomes the national one.
insert into jurisdiction (authority_id, province)
select (seed.organisation_of('demo-authority-2')).id, code
from seed.province
on conflict do nothing;

update organisation
set name = 'Cơ quan y tế trung ương (hư cấu)', search = 'co quan y te trung uong (hu cau)'
where id = (seed.organisation_of('demo-authority-2')).id;


create table seed.model (
    number  integer primary key,
    site_id uuid not null,
    trade   text not null -- what the names of its copies begin with
);

-- The ids by which a row is known to belong to a model.
create view seed.model_record as
select site_id as id, number from seed.model
union all
select s.id, m.number from survey s join seed.model m using (site_id)
union all
select o.id, m.number from measurement_order o join seed.model m using (site_id);


-- Each table that holds a site's rows, and the expression that leads from its row "t" to a model_record.
-- Reminders are left out: the portal makes them by itself.
create view seed.site_table as
select c.relname::text as name,
       'coalesce(' || string_agg('t.' || a.attname, ', ' order by a.attname desc) || ')' as owner
from pg_class c
    join pg_attribute a on a.attrelid = c.oid
where c.relnamespace = 'public'::regnamespace
  and c.relkind = 'r'
  and c.relname <> 'reminder'
  and (a.attname in ('site_id', 'survey_id', 'record_id') or (c.relname, a.attname) = ('site', 'id'))
group by c.relname;

create view seed.site_column as
select t.name as table_name, a.attname::text as name, format_type(a.atttypid, null) as type
from seed.site_table t
    join pg_attribute a on a.attrelid = t.name::regclass
where a.attnum > 0 and not a.attisdropped and a.attgenerated = '' and a.attidentity = '';


-- Moves back the dates that stand in text or JSON.
create function seed.earlier(words text, days integer) returns text
    language plpgsql immutable strict as $$
declare
    day   text;
    shape text;
begin
    if words not like '%20__-__-__%' and words not like '%__/__/20__%' then
        return words;
    end if;
    for day in select distinct m[1] from regexp_matches(words, '\m(20\d\d-\d\d-\d\d|\d\d/\d\d/20\d\d)', 'g') m loop
        shape := case when day like '%/%' then 'DD/MM/YYYY' else 'YYYY-MM-DD' end;
        -- The mark keeps a date that has been moved from being taken for another and moved again.
        words := replace(words, day, overlay(to_char(to_date(day, shape) - days, shape) placing '¤' from 5 for 0));
    end loop;
    return replace(words, '¤', '');
end $$;

-- The expression for a column of the row "t", had everything happened some days earlier.
create function seed.aged(c seed.site_column, days text) returns text
    language sql immutable
    return format(case
        -- A year is not a fixed number of days.
        when c.name = 'next_due_on' then
            $$case when t.due_reason = 'YEARLY' then ((t.%1$I - interval '1 year')::date - %2$s + interval '1 year')::date
                   else t.%1$I - %2$s end$$
        when c.type = 'date' then 't.%1$I - %2$s'
        when c.type = 'timestamp with time zone' then 't.%1$I - make_interval(days => %2$s)'
        when c.type in ('text', 'jsonb') then 'seed.earlier(t.%1$I::text, %2$s)::%3$s'
        else 't.%1$I'
    end, c.name, days, c.type);

-- Lets time pass at one model site: all that has happened there moves into the past.
create procedure seed.age(model integer, days integer)
    language plpgsql as $$
declare
    change text;
begin
    for change in
        select format('update %I t set %s from seed.model_record r where r.id = %s and r.number = $1',
                      t.name, string_agg(format('%I = %s', c.name, seed.aged(c, '$2')), ', '), t.owner)
        from seed.site_table t
            join seed.site_column c on c.table_name = t.name
        where c.type in ('date', 'timestamp with time zone', 'jsonb') or c.name in ('label', 'search')
        group by t.name, t.owner
    loop
        execute change using model, days;
    end loop;
end $$;
