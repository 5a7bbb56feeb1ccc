-- § 7 Abs. 4 RSAV: all faults that show before the person-level work. One row per fault; any stops the build.
-- Faults in the rules hide the others, which mostly follow from them.
with regeln as (select meldung from {{ ref('fehler_regeln') }})

select meldung from regeln
union all
select meldung from {{ ref('fehler_lieferung') }}
where not exists (select 1 from regeln)
union all
select meldung from {{ ref('fehler_klassifikation') }}
where not exists (select 1 from regeln)
union all
select meldung from {{ ref('fehler_rsav') }}
where not exists (select 1 from regeln)
