select identitaet, verstoesse from identitaeten
order by identitaet
