-- § 7 Abs. 1 RSAV, VB Q.2: each Kasse's spending per person, by Hauptleistungsbereich and against its KJ1.
with laeufe as (select * from {{ ref('laeufe_ausgaben') }}),

stamm as (
    select bestand_id, pseudonym, bool_or(tage_krankengeld > 0) as anspruch from {{ ref('probe_stammsaetze') }}
    group by all
),

je_bereich as (
    select
        lauf, probe.betriebsnummer,
        unnest([
            {% for bereich in ['hlb1', 'hlb2', 'hlb3', 'hlb4', 'hlb5', 'hlb6', 'hlb6b', 'hlb7'] %}
                rsa_fn.messwert('{{ bereich }}', sum({{ bereich }}), count(*)),
            {% endfor %}
            rsa_fn.messwert(
                'ausgaben_negativ', count_if(least(hlb1, hlb2, hlb3, hlb4, hlb5, hlb6, hlb7) < 0), count(*)
            ),
            rsa_fn.messwert('ausgaben_wiederholt', count(*) - count(distinct pseudonym), count(*)),
            rsa_fn.messwert('ausgaben_ohne_stammsatz', count_if(stamm.pseudonym is null), count(*)),
            rsa_fn.messwert('krankengeld_ohne_anspruch', count_if(hlb6 > 0 and not stamm.anspruch), count_if(hlb6 > 0))
        ], recursive := true)
    from {{ ref('probe_ausgaben') }} as probe
    left join stamm using (bestand_id, pseudonym)
    group by lauf, probe.betriebsnummer
),

-- The KJ1 is compared with the spending of all insured, and not with that of the sample.
kinderkrankengeld as (
    select laeufe.lauf, kassen.betriebsnummer, sum(brutto.krankengeld_45) as betrag
    from {{ ref('ausgaben_brutto') }} as brutto
    inner join laeufe using (lauf_id)
    inner join {{ ref('kassen') }} as kassen on laeufe.lauf = kassen.lauf and brutto.kasse_id = kassen.kasse_id
    where laeufe.satzart = 'sa703' and not laeufe.mit_krankengeld_45
    group by all
),

gegen_kj1 as (
    select
        lauf, betriebsnummer,
        unnest([
            rsa_fn.messwert('ausschoepfung', quoten.laokg_gemeldet, greatest(quoten.laokg_kj1, 1)),
            rsa_fn.messwert('ausschoepfung_44', quoten.krankengeld_gemeldet, greatest(quoten.krankengeld_kj1, 1)),
            rsa_fn.messwert('ausschoepfung_45', kinderkrankengeld.betrag, greatest(werte.krankengeld_voll, 1))
        ], recursive := true)
    from {{ ref('ausschoepfung') }} as quoten
    left join kinderkrankengeld using (lauf, betriebsnummer)
    left join {{ ref('kassenwerte') }} as werte using (lauf, betriebsnummer)
    semi join {{ ref('bedarf') }} as bedarf on quoten.lauf = bedarf.lauf and bedarf.tabelle = 'kj1'
    where not quoten.ausschluss_laokg and not quoten.ausschluss_kg
)

select messwerte.*, laeufe.satzart as tabelle, laeufe.berichtsjahr || ' ' || laeufe.meldung as bezug
from (
    select * from je_bereich
    union all
    select * from gegen_kj1
) as messwerte
inner join laeufe using (lauf)
