-- § 7 Abs. 1 RSAV: the persons of the sample, each at the Kasse with most of their days. `schicht` is an age band and
-- sex.
select
    lieferung_id as stamm_id,
    pseudonym,
    arg_max(betriebsnummer, (versichertentage, betriebsnummer)) as betriebsnummer,
    min(stelle) as stelle,
    min(lebensalter) as lebensalter,
    min(geschlecht) as geschlecht,
    rsa_fn.schicht(min(lebensalter), min(geschlecht)) as schicht,
    nullif(min(left(ags, 5)), '') as kreis,
    bool_or(letzter_tag and not verstorben) as bleibt,
    bool_or(verstorben) as verstorben,
    bool_or(tage_krankengeld > 0) as anspruch,
    -- A Kasse has no diagnoses of those who live abroad or pay their doctors themselves.
    coalesce(sum(tage_ausland + tage_kostenerstattung_13 + tage_kostenerstattung_53), 0) = 0 as mit_meldungen
from {{ ref('probe_stammsaetze') }}
where not ruhend and versichertentage > 0
group by lieferung_id, pseudonym
