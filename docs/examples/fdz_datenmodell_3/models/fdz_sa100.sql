with stammsaetze as (select * from {{ ref('fdz_stammsaetze') }}),

-- Only where the data lack the following year altogether: every survivor stays all year with the last Kasse.
angenommen as (
    select
        * replace (
            bjahr + 1 as bjahr,
            dayofyear(make_date({{ var('year') }}, 12, 31)) as versichertentage,
            0 as tage_ausland,
            0 as tage_kostenerstattung,
            0 as tage_dmp,
            4 as letztes_quartal
        )
    from stammsaetze
    where
        letzter_satz and not verstorben
        and (select max(alle.bjahr) from stammsaetze as alle) = {{ var('diagnosejahr') }}
),

beide_jahre as (
    select *, false as angenommen from stammsaetze
    union all
    select *, true as angenommen from angenommen
)

select
    bjahr + {{ versatz() }} as berichtsjahr,
    if(bjahr = {{ var('diagnosejahr') }}, 'KM', 'EM') as meldung,
    betriebsnummer,
    pseudonym,
    geburtsjahr + {{ versatz() }} as geburtsjahr,
    geschlecht,
    null::varchar as ags,
    versichertentage,
    0 as tage_krankengeld,
    tage_ausland,
    tage_kostenerstattung as tage_kostenerstattung_13,
    0 as tage_kostenerstattung_53,
    tage_dmp,
    false as blutreinigung,
    verstorben,
    letzter_satz and letztes_quartal = 4 and not verstorben as letzter_tag,
    angenommen
from beide_jahre
