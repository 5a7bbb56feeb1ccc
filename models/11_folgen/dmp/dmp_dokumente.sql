-- § 24 Abs. 2 Nr. 2 c, Abs. 2a, § 25 Abs. 2 RSAV: the Dokumentationen that count for an enrolment. We take the
-- Dokumentationszeitraum to end with the quarter of the Dokumentationsdatum.
with einschreibungen as (select * from {{ ref('dmp_beginn') }}),

folgedokumentationen as (
    select einschreibungen.einschreibung_id, gemeldet.datum, gemeldet.eingang
    from einschreibungen
    inner join {{ ref('kassen_je_lauf') }} as kassen using (lauf, betriebsnummer)
    inner join {{ eingabe('dmp_dokumentationen') }} as gemeldet
        on
            kassen.gemeldet = gemeldet.betriebsnummer and einschreibungen.pseudonym = gemeldet.pseudonym
            and einschreibungen.programm = gemeldet.programm
    where gemeldet.datum > einschreibungen.erstdokumentation
),

geprueft as (
    select
        folgedokumentationen.*,
        -- § 25 Abs. 2 Satz 1 Nr. 1 a: to be sent within ten days after the Dokumentationszeitraum. § 24 Abs. 2 Nr. 2 c:
        -- missing unless sent within six weeks after that.
        rsa_fn.quartalsende(datum) + (regel.dmp_frist_tage + regel.dmp_nachfrist_tage)::integer as fristende,
        eingang <= fristende as fristgerecht
    from folgedokumentationen, {{ ref('regel') }} as regel
),

ausnahmen as (select * from {{ ref('dmp_ausnahmen') }})

select einschreibung_id, ausnahmen.vorbehalt, erstdokumentation as datum from einschreibungen, ausnahmen
union
select einschreibung_id, ausnahmen.vorbehalt, datum from geprueft, ausnahmen
-- § 24 Abs. 2a: lateness does no harm in the quarters of the exception.
where fristgerecht or rsa_fn.quartal_des_tages(datum) between ausnahmen.von and ausnahmen.bis
