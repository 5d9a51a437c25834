-- Turns the model sites into patterns, and leaves in seed.copying a statement that copies them for each table.

-- Each model in fifteen variants, a day apart, so that measurements fall due on every day of the year.
create table seed.variant as
select (row_number() over (order by days, number) - 1)::integer as variant, number, trade, days
from seed.model, generate_series(0, 14) days;


create view seed.model_instrument as
select instrument_id as id from survey join seed.model using (site_id) limit 1;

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
       format('create table seed.%I as select v.variant, %s from public.%I t '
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


do $$
declare
    step seed.copying;
begin
    for step in table seed.copying loop
        execute step.preparation;
        execute format('create index on seed.%I (variant)', 'variant_' || step.table_name);
    end loop;
end $$;
