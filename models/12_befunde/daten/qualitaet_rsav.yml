models:
  - name: qualitaet_rsav
    description: >-
      § 2 Abs. 5, § 6, § 15, § 21, § 22 RSAV: findings in the optional inputs. One row per Lauf, table and reason.
