-- § 15 Abs. 7 Satz 1, § 24 Abs. 1 RSAV: the enrolments in a DMP, each with the day on which it begins.
with einschreibungen as (
    select distinct kassen.lauf, gemeldet.* replace (kassen.betriebsnummer as betriebsnummer)
    from {{ eingabe('dmp_einschreibungen') }} as gemeldet
    inner join {{ ref('kassen_je_lauf') }} as kassen on gemeldet.betriebsnummer = kassen.gemeldet
    semi join {{ ref('laeufe_folgen') }} as laeufe on kassen.lauf = laeufe.lauf and laeufe.jahresausgleich
)

select
    -- The input has no key, as a person may enrol again. Ordered by the whole row, every build numbers alike.
    row_number() over (order by einschreibungen) as einschreibung_id,
    *,
    -- § 15 Abs. 7 Satz 1: enrolled from the day on which all conditions of § 24 Abs. 1 are met
    greatest(
        diagnose,  -- Nr. 1: the doctor has confirmed a gesicherte Diagnose in writing
        erstdokumentation,  -- Nr. 1
        einwilligung,  -- Nr. 2: the insured has consented
        information  -- Nr. 3: the insured has confirmed being informed
    ) as beginn
from einschreibungen
