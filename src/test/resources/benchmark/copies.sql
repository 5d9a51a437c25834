-- Decides whose each copy of a model site is, where it lies and what it is called.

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


-- Indexes are quicker to build afterwards than to keep up. REINDEX marks them as ready again.
create procedure seed.fill(target text)
    language plpgsql as $$
begin
    update pg_index set indisready = false where indrelid = target::regclass;
    execute (select insertion from seed.copying where table_name = target);
    execute format('reindex table public.%I', target);
end $$;
