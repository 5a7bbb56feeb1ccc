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
        eingang <= fristende as fristgerecht,
        -- § 24 Abs. 2a: lateness does no harm in the quarters from 2019 to the end of the epidemic situation
        rsa_fn.quartal_des_tages(datum) between rsa_fn.quartal_der_regel(regel.dmp_ausnahme_von)
        and rsa_fn.quartal_der_regel(regel.dmp_ausnahme_bis) as ausgenommen
    from folgedokumentationen, {{ ref('regel') }} as regel
)

select einschreibung_id, erstdokumentation as datum from einschreibungen
union
select einschreibung_id, datum from geprueft
where fristgerecht or ausgenommen
