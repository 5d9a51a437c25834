-- Plans the copies of the model sites. It leaves in seed.copying one statement for each table.

-- Each model in fifteen variants, a day apart, so that measurements fall due on every day of the year.
create table seed.variant as
select (row_number() over (order by days, number) - 1)::integer as variant, number, trade, days
from seed.model, generate_series(0, 14) days;


-- The largest employer's sites lie all over the country. Of the others a few have hundreds and most a handful.
create table seed.owner as
select n, case when n < largest then 0
               when n < largest + employers - 1 then n - largest + 1
               else 2 + floor((employers - 2) * seed.chance('owner', n) ^ 2)::integer end as employer
from seed.size, generate_series((select count(*) from seed.model), sites - 1) n;

create table seed.copy as
select o.n, v.variant, left(md5(o.n::text), 12) as id_ending,
       named.site_name, folded(named.site_name) as site_search,
       named.address, folded(named.address) as address_search,
       p.code as province, format('"province": "%s"', p.code) as province_json, folded(p.full_name) as province_search,
       e.id::text as employer_id, e.name as employer_name, folded(e.name) as employer_search,
       l.id::text as lab_id, l.name as lab_name, folded(l.name) as lab_search, l.instrument_id::text as instrument_id,
       a.id::text as authority_id, a.name as authority_name,
       (select (seed.organisation_of('demo-authority-2')).id::text) as national_id
from seed.owner o
    join seed.variant v on v.variant = o.n % (select count(*) from seed.variant)
    join seed.party e on e.kind = 'EMPLOYER' and e.number = o.employer
    join seed.party l on l.kind = 'LAB' and l.number = floor(seed.chance('lab', o.n) * (select labs from seed.size))
    cross join lateral (select case when o.employer = 0 or seed.chance('away', o.n) < 0.1
                                    then seed.some_province('site', o.n) else e.province end offset 0) lies (province)
    join seed.province p on p.code = lies.province
    join seed.party a on a.kind = 'AUTHORITY' and a.province = p.code
    cross join lateral (select concat_ws(' ', v.trade, seed.place('site', o.n), o.n),
                               'Phường ' || seed.place('ward', o.n)) named (site_name, address)
order by seed.chance('order', o.n);

analyze seed.copy;


-- What stands in a model's rows, and the column of seed.copy that takes its place.
create table seed.word as
select row_number() over (order by length(word) desc) + 1 as position, word, replacement
from (select s.* from site s join seed.model m on m.site_id = s.id limit 1) s
    join seed.province p on p.code = s.province,
    seed.organisation_of('demo-employer-2') e,
    seed.organisation_of('demo-lab') l,
    seed.organisation_of('demo-authority') a,
    lateral (values (s.name, 'site_name'), (folded(s.name), 'site_search'),
                    (s.address, 'address'), (folded(s.address), 'address_search'),
                    (format('"province": "%s"', p.code), 'province_json'), (folded(p.full_name), 'province_search'),
                    (e.id::text, 'employer_id'), (e.name, 'employer_name'), (folded(e.name), 'employer_search'),
                    (l.id::text, 'lab_id'), (l.name, 'lab_name'), (folded(l.name), 'lab_search'),
                    ((table seed.model_instrument)::text, 'instrument_id'),
                    (a.id::text, 'authority_id'), (a.name, 'authority_name'),
                    ((seed.organisation_of('demo-authority-2')).id::text, 'national_id')) w (word, replacement);

-- A pattern for format(), with gaps for those words and for the end of every other id. Null where it has no gap.
create function seed.pattern(value text, words text[]) returns text
    language plpgsql immutable strict as $$
declare
    plain   constant text := replace(value, '%', '%%');
    pattern text := plain;
begin
    for i in 1 .. cardinality(words) loop
        pattern := replace(pattern, words[i], '%' || i + 1 || '$s');
    end loop;
    return nullif(regexp_replace(pattern, '([0-9a-f]{8}(-[0-9a-f]{4}){3}-)[0-9a-f]{12}', '\1%1$s', 'g'), plain);
end $$;


-- Columns that follow another rule, from the model's row "t" and the copy "c".
create table seed.exception (table_name, name, expression) as
values (null, 'province', 'c.province'),
       ('issued_report', 'serial', '1000 + row_number() over (partition by c.lab_id, t.year)'),
       ('issued_report', 'pdf', $$''::bytea$$), -- some 10 GB that no page reads
       ('report_check', 'code_hash', 'md5(t.code_hash || c.n)'),
       ('survey_trait', 'readings_digest', 'md5(t.readings_digest || c.n)'); -- or every survey would raise a signal

create view seed.copied_column as
select c.*, seed.aged(c, 'v.days') as aged, e.expression as exception,
       c.type in ('text', 'jsonb', 'uuid', 'uuid[]') and e.expression is null as has_pattern
from seed.site_column c
    left join seed.exception e on e.name = c.name and c.table_name = coalesce(e.table_name, c.table_name);

-- Dates are moved and patterns made once for each variant, so that a copy's row costs no more than a few format().
create table seed.copying as
select t.name as table_name,
       format('create unlogged table seed.%I as select v.variant, %s from public.%I t '
              'join seed.model_record r on r.id = %s join seed.variant v on v.number = r.number',
              'variant_' || t.name,
              string_agg(format('%s as %I', c.aged, c.name)
                  || case when c.has_pattern
                          then format(', seed.pattern((%s)::text, %L) as %I', c.aged, w.words, c.name || '_pattern')
                          else '' end, ', '),
              t.name, t.owner) as preparation,
       format('insert into public.%I (%s) select %s from seed.copy c '
              'cross join lateral (select * from seed.%I t where t.variant = c.variant offset 0) t',
              t.name,
              string_agg(quote_ident(c.name), ', ' order by c.name),
              string_agg(case when c.has_pattern
                              then format('coalesce(format(t.%I, c.id_ending, %s)::%s, t.%I)',
                                          c.name || '_pattern', w.replacements, c.type, c.name)
                              else coalesce(c.exception, format('t.%I', c.name)) end, ', ' order by c.name),
              'variant_' || t.name) as insertion
from seed.site_table t
    join seed.copied_column c on c.table_name = t.name,
    (select array_agg(word order by position), string_agg('c.' || replacement, ', ' order by position) from seed.word)
        w (words, replacements)
group by t.name, t.owner;


create procedure seed.prepare(target text)
    language plpgsql as $$
begin
    execute (select preparation from seed.copying where table_name = target);
    execute format('create index on seed.%I (variant)', 'variant_' || target);
end $$;

-- Indexes are quicker to build afterwards than to keep up. REINDEX marks them as ready again.
create procedure seed.fill(target text)
    language plpgsql as $$
begin
    update pg_index set indisready = false where indrelid = target::regclass;
    execute (select insertion from seed.copying where table_name = target);
    execute format('reindex table public.%I', target);
end $$;
