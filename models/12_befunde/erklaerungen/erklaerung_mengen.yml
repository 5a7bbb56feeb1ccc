models:
  - name: erklaerung_mengen
    description: >-
      VB F.0, S.1, IX, § 14 Abs. 2 RSAV: what a person adds to the quantities in `posten`. One row per Lauf, person,
      Kasse and item.
    columns:
      - {name: lauf, description: '{{ doc("lauf") }}'}
      - {name: pseudonym, description: '{{ doc("pseudonym") }}'}
      - {name: betriebsnummer, description: '{{ doc("betriebsnummer") }}'}
      - {name: folge, description: The order of the kinds of item.}
      - {name: posten, description: "The item, as in `posten`, which has its rate and factor."}
      - {name: einheit, description: "`days`, `heads` or `EUR`."}
      - {name: menge, description: The quantity.}
