-- FL 1.4: the pairs of Anlage 1e, as listed.
select distinct dominant, dominiert from {{ eingabe('hierarchie') }}
