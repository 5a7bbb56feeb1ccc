-- FL 1.1: the Läufe whose input need not hold the other Kassen's insured, and so may lack its joiners' history.
select lauf, lauf_id from {{ ref('laeufe') }}
where (ist_ja and zuschlaege_gegeben and gruppierung) or lauf = 'VS_BASIS'
