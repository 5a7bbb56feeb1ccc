models:
  - name: diagnosen_geprueft
    description: >-
      FL 1.1, 1.3.2.1 b: whether a diagnosis counts for this person, and if not, the first reason why. One row per
      person, valid fall_id and line of Anlage 1.
