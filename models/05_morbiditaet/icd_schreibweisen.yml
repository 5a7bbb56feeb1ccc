models:
  - name: icd_schreibweisen
    description: >-
      FL 1.1: technique. Each way in which the input spells an ICD code, numbered, so that a code is cleaned once and
      not per row. One row per spelling.
