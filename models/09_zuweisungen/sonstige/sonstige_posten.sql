-- VB T.2-T.5, IX, § 15 Abs. 1 RSAV, § 270 Abs. 3 SGB V: all items other than those for spending.
with posten as (
    select vorlaeufig.*, coalesce(faktoren.faktor, 1) as faktor
    from {{ ref('sonstige_posten_vorlaeufig') }} as vorlaeufig
    left join {{ ref('sonstige_faktoren') }} as faktoren using (lauf, teil)
)

-- T.2-T.5, IX: each item times its factor
select
    lauf, betriebsnummer, position, schluessel, argumente,
    menge, einheit, satz, faktor, quelle,
    rsa_fn.zwischenbetrag(betrag * faktor)::decimal(38, 24) as betrag
from posten
union all
-- T.2, § 270 Abs. 3 SGB V: the cut, for the Kassen that it applies to. It is taken after the factor.
select
    lauf, betriebsnummer, 'verwaltung_kuerzung', 'verwaltung_kuerzung', [posten.teil],
    rsa_fn.zwischenbetrag(posten.betrag * anteile.anteil) as gekuerzt, 'EUR', -regel.verwaltung_kuerzung,
    posten.faktor, '§ 270 Abs. 3 SGB V', rsa_fn.produkt(gekuerzt, posten.faktor, -regel.verwaltung_kuerzung)
from posten
left join {{ ref('kuerzungsanteile') }} as anteile using (lauf, betriebsnummer)
cross join {{ ref('regel') }} as regel
where posten.position = 'verwaltung'
union all
-- § 15 Abs. 1 RSAV: the insured of each Stufe and its Pauschale, which vorsorge_zuweisungen has multiplied
select
    lauf, betriebsnummer, 'vorsorge', 'vorsorge', [stufe::text],
    versicherte, 'heads', pauschale, 1, '§ 15 Abs. 1 RSAV',
    betrag::decimal(38, 24)
from {{ ref('vorsorge_zuweisungen') }}
