"""A plain, slow calculation of the Morbi-RSA, written from the law's text without sight of the dbt models.

FL is the Festlegungen nach § 8 Abs. 4 RSAV and VB the Verfahrensbestimmung, both for 2021. Everything is an exact
fraction except the least-squares solution. Nothing here may import the product.
"""
