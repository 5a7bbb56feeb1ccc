-- § 7 Abs. 4 RSAV: doubts about the user's Merkmale and variants.
with laeufe as (select * from {{ ref('laeufe_controlling') }}),

-- Those that the model in force has as well are reported for it.
kollinear as (
    select
        lauf, 'varianten' as tabelle, 'collinear groups' as grund, 'minimum-norm solution' as folge,
        rechnungen.variante || ' ' || risikogruppe as name
    from {{ ref('regression_varianten') }}
    inner join {{ ref('rechnungen') }} as rechnungen using (lauf, rechnung)
    where unbestimmt and ohne_falte is null and rechnungen.mit_rgg
    qualify not bool_or(rechnungen.variante = 'geltend') over (partition by lauf, risikogruppe)
),

-- Under a constraint the predictions need not add up to the spending. The Korrekturfaktor (VB R.5.b) undoes that.
ungedeckt as (
    select lauf, variante, vorhersage / nullif(ausgaben, 0) as quote
    from {{ ref('varianten_summen') }} as summen
    semi join {{ ref('variantenschritte') }} as schritte on summen.variante = schritte.variante and aktion = 'deckung'
    where stichprobe = 'schaetzung' and merkmal is null and kasse_id is null and abs(quote - 1) > 0.005
)

{{ als_warnungen('kollinear') }}
union all by name
select
    lauf, 'varianten' as tabelle,
    format('to meet its constraints, {} predicts {:.3f} times the total spending', variante, quote::double) as grund,
    'a settlement divides every prediction by about that, so the constraints do not hold for the payments' as folge,
    1 as anzahl, true as warnung
from ungedeckt
union all by name
select
    laeufe.lauf, 'merkmale' as tabelle, 'no master record in its year' as grund, 'dropped' as folge,
    count(*) as anzahl, true as warnung
from laeufe
cross join {{ ref('merkmale_eigene') }} as merkmale
anti join {{ ref('versicherte') }} as versicherte
    on laeufe.lauf_id = versicherte.lauf_id and merkmale.person_id = versicherte.person_id
group by all
union all by name
select
    laeufe.lauf, 'merkmale' as tabelle, format('rows of Berichtsjahr {}', merkmale.berichtsjahr) as grund,
    'not read by this run' as folge, count(*) as anzahl, false as warnung
from laeufe
inner join {{ eingabe('merkmale') }} as merkmale on laeufe.berichtsjahr != merkmale.berichtsjahr
group by all
