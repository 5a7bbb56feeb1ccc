-- § 7 Abs. 1 RSAV: technique. The pseudonyms of the sample: everyone up to 200,000 persons, beyond that about 50,000,
-- and at least one in 200. MD5 is too slow for every diagnosis, so only a small input's unknown pseudonyms are in it.
with umfang as (select if(count(*) > 200000, least(count(*) // 50000, 200), 1) as teiler from {{ ref('personen') }}),

pseudonyme as (
    select pseudonym from {{ ref('personen') }}
    {% for satzart in ['sa100', 'sa110', 'sa111'] %}
        union all
        select pseudonym from {{ eingabe(satzart) }}
        inner join {{ ref('probe_lieferungen') }} using (berichtsjahr, meldung)
        where tabelle = '{{ satzart }}' and laeufe = []
    {% endfor %}
    {% for tabelle in ['sa400', 'sa500', 'sa600', 'sa700', 'sa703'] %}
        union all
        (
            select {{ 'pseudonym_text' if tabelle < 'sa700' else 'pseudonym' }} from {{ kompakt(tabelle) }}
            -- All rows or none, so their order does not matter.
            limit (select if(umfang.teiler = 1, 1e15::bigint, 0) from umfang)  -- noqa: AM09
        )
    {% endfor %}
)

select distinct pseudonym from pseudonyme, umfang
-- The mask gives the same number as md5_number_upper, in a fifth of the time.
where if(teiler = 1, true, (md5_number(pseudonym) & ((1::uhugeint << 64) - 1))::ubigint % teiler::ubigint = 0)
