-- VB Q.4, R.1, R.2: doubts about the calculation.
with laeufe as (select * from {{ ref('laeufe') }}),

runden as (
    select * from {{ ref('regressionsrunden') }}
    where rechnung != 'alle_hmg'
),

belegt as (select distinct lauf, risikogruppe from {{ ref('besetzung') }}),

arten as (
    select distinct art from {{ ref('gruppen') }}
    where art in ('hmg', 'rgg', 'emg', 'kagg', 'dmp')
),

-- The insured are not those of a whole GKV.
zur_besetzung as (
    -- RGG0000 holds those without a valid Kreis, so it does not show that the regions are occupied.
    select
        laeufe.lauf, 'besetzung' as tabelle, 'kinds of group without any insured day' as grund,
        'nothing is paid for them' as folge, arten.art as name
    from laeufe
    cross join arten
    anti join {{ ref('mengen') }} as mengen
        on laeufe.lauf = mengen.lauf and arten.art = mengen.art and mengen.risikogruppe != 'RGG0000'
    where laeufe.mit_besetzung
    union all
    select lauf, 'kassen', 'only one Kasse', 'its figures are taken for those of the whole GKV', max(betriebsnummer)
    from {{ ref('kassentage') }} as tage
    semi join laeufe
        on tage.lauf = laeufe.lauf and (laeufe.zuschlaege or (laeufe.ist_gb and not laeufe.zuschlaege_gegeben))
    where tage.tage > 0
    group by lauf
    having count(*) = 1
    union all
    select
        lauf, 'zuschlaege', 'groups that the Zuschläge given for the correction lack',
        'those of the Jahresausgleich stay', risikogruppe
    from belegt
    inner join laeufe using (lauf)
    semi join {{ ref('gegebene_zuschlaege') }} as gegeben
        on belegt.lauf = gegeben.lauf and gegeben.risikogruppe not like 'BLG%'
    anti join {{ ref('gegebene_zuschlaege') }} using (lauf, risikogruppe)
    where laeufe.verfahren = 'korrektur' and risikogruppe != 'DMP' and (laeufe.mit_blg or risikogruppe not like 'BLG%')
),

-- The regressions could not estimate a group as the method intends.
zur_regression as (
    select
        lauf, 'regression' as tabelle, 'collinear groups' as grund, 'minimum-norm solution' as folge,
        risikogruppe as name
    from runden
    where unbestimmt
    union all
    select
        lauf, 'regression', 'AGG with a negative coefficient',
        'set to 0 (VB R.1.b.v); the results then depend on the reference deciles of the RGG', risikogruppe
    from runden
    where schritt = 'auf_null_gesetzt' and risikogruppe like 'AGG%' and rechnung = 'endgueltig'
    union all
    -- An AusAGG takes its weight from the AGG of the same number, and a correction from its Jahresausgleich.
    select
        laeufe.lauf,
        'regression',
        'group with insured days but nobody in the regression',
        'weight 0',
        belegt.risikogruppe
    from belegt
    inner join laeufe on belegt.lauf = laeufe.lauf
    inner join laeufe as quelle on coalesce(laeufe.grundlage, laeufe.lauf) = quelle.lauf and quelle.regression
    inner join {{ ref('gezahlte_gruppen') }} as gruppen using (risikogruppe)
    inner join {{ ref('gruppenarten') }} as arten on gruppen.art = arten.art
    anti join {{ ref('regressoren') }} as regressoren
        on
            quelle.lauf = regressoren.lauf
            and regexp_replace(belegt.risikogruppe, '^AusAGG', 'AGG') = regressoren.risikogruppe
    where arten.in_regression or gruppen.art = 'ausagg'
    union all
    select
        lauf, 'regression', 'fewer than 100 insured per regressor',
        'the coefficients are largely chance and R² is too high; see r2_adjustiert',
        format('{} insured for {} regressors', versicherte, regressoren)
    from {{ ref('modellguete') }}
    where versicherte < 100 * regressoren
    union all
    select lauf, 'sa100', 'kinds of group without any coefficient', 'their refunds lower no weight (ÄB IV Nr. 5)', art
    from {{ ref('kg_gewichte') }}
    group by lauf, art
    having max(regressionskoeffizient) = 0
),

-- A Kasse's figures or flags are doubtful.
zu_kassen as (
    select
        lauf, 'sa701' as tabelle, 'refund factor with denominator 0' as grund, 'factor 1 (VB Q.4)' as folge,
        betriebsnummer as name
    from {{ ref('erstattungsfaktoren') }} as erstattung
    semi join laeufe on erstattung.lauf = laeufe.lauf and laeufe.verfahren != 'krankengeld'
    where ohne_nenner
    union all
    select
        lauf,
        'kassen',
        'Ausschöpfungsquote outside 0.8-1.2 at a Kasse that is not excluded',
        'used (VB Q.2)',
        betriebsnummer
    from {{ ref('ausschoepfung') }} as ausschoepfung
    semi join laeufe on ausschoepfung.lauf = laeufe.lauf and (laeufe.regression or laeufe.risikopool)
    where (quote_laokg not between 0.8 and 1.2 and not ausschluss_laokg)
    union all
    select je_lauf.lauf, 'kassen', 'flag taken over from a merged Kasse', 'holds for the merged Kasse', je_lauf.gemeldet
    from {{ ref('kassen_je_lauf') }} as je_lauf
    inner join {{ ref('kassenliste') }} as eigene on je_lauf.gemeldet = eigene.betriebsnummer
    inner join laeufe on je_lauf.lauf = laeufe.lauf
    where
        (je_lauf.ausschluss_laokg, je_lauf.ausschluss_kg, je_lauf.knappschaft)
        != (eigene.ausschluss_laokg, eigene.ausschluss_kg, eigene.knappschaft)
        -- A correction takes the cut from its Jahresausgleich.
        or (je_lauf.kuerzung_verwaltung != eigene.kuerzung_verwaltung and laeufe.verfahren != 'korrektur')
),

funde as (
    select * from zur_besetzung
    union all
    select * from zur_regression
    union all
    select * from zu_kassen
)

{{ als_warnungen('funde') }}
