"""Variants and Merkmale that cannot be computed are refused, with their cause and before anything is solved."""

import pytest
from helpers.support import morbirsa, read_csv, write_csv


def deliver(folder, varianten, merkmale=()):
    write_csv(
        folder / "varianten.csv", [dict(zip(("variante", "aktion", "wert"), row, strict=True)) for row in varianten]
    )
    if merkmale:
        columns = ("pseudonym", "merkmal", "auspraegung")
        rows = [{"berichtsjahr": 2021} | dict(zip(columns, row, strict=True)) for row in merkmale]
        write_csv(folder / "merkmale.csv", rows)


def refused(folder, *flags):
    done = morbirsa("check", "--input", folder, "--year", 2021, *flags)
    assert done.returncode == 2, done.stderr
    return done.stderr


@pytest.fixture
def people(folder):
    return sorted({row["pseudonym"] for row in read_csv(folder / "sa100.csv") if row["berichtsjahr"] == "2021"})


def test_what_shows_in_the_input_is_listed_at_once(folder, people):
    faults = {
        ("a", "mit", "traif"): "there is no Merkmal traif. There are: Kreis, a=b, agg, altersklasse,",
        ("a", "mit", "HMG*tarif*land"): "an interaction of two",
        ("a", "mit", "HMG"): "HMG is a family of groups",
        ("a", "mit", "land*land"): "no interaction with itself",
        ("a", "ohne", "AGG"): "`ohne` takes HMG, KEG, RGG, one group of the regression, or ausschluss; AGG is none",
        ("a", "ohne", "KAGG0001"): "KAGG0001 is none of these",
        ("a", "deckung", "HMG9999"): "there is no HMG9999",
        ("a", "schwelle", "50.000"): "such as 50000, not 50.000",
        ("b", "schwelle", "1"): "the variant b has several thresholds",
        ("b", "schwelle", "2"): "the variant b has several thresholds",
        ("geltend", "ohne", "RGG"): "geltend is the model in force",
    }
    first = people[0]
    own = [(first, "tarif", "wahl"), (first, "tarif", "basis"), (first, "Kreis", "1"), (first, "a=b", "(ohne)")]
    deliver(folder, faults, own)
    message = refused(folder, "--quick", "--variante", "c")
    others = ["two Ausprägungen of the Merkmal tarif", "Kreis needs another name", "a=b needs another name", "(ohne)"]
    assert [cause for cause in [*faults.values(), *others, "c cannot be settled"] if cause not in message] == []
    assert first not in message and "varianten.csv, row 2" in message


def test_an_unknown_action_and_merkmale_of_another_year(folder, people):
    deliver(folder, [("a", "plus", "land")])
    write_csv(
        folder / "merkmale.csv", [{"berichtsjahr": 2020, "pseudonym": people[0], "merkmal": "m", "auspraegung": 1}]
    )
    message = refused(folder, "--quick")
    assert "plus" in message and "deckung" in message and "merkmale has no row of 2021" in message


def test_what_shows_after_the_grouping_is_listed_at_once(folder, people):
    faults = {
        ("a", "mit", "emg"): "no insured person has emg. It needs tage_erwerbsminderung",
        ("a", "deckung", "land=77"): "no insured person has land=77",
        ("a", "ohne", "land=01"): "the variant a adds no group land=01",
    }
    many = [("b", "mit", f"nummer*{other}") for other in ("agg", "land", "kreis", "bewegung", "verstorben", "HMG")]
    many += [("c", "mit", f"{other}*nummer") for other in ("agg", "land")]
    own = [(person, "nummer", number) for number, person in enumerate(people)] + [(people[0], "falte", "x")]
    deliver(folder, [*faults, *many], own)
    message = refused(folder)
    limits = ["the variant b has", "The limit is 6,000", "The limit is 20,000", "It has 1, and 2,999 persons have none"]
    assert [cause for cause in [*faults.values(), *limits] if cause not in message] == []


def test_a_constraint_that_cannot_hold(folder):
    """With the AGG alone, no 40 coefficients give each of some 400 Kreise its spending."""
    deliver(folder, [*(("eng", "ohne", family) for family in ("HMG", "KEG", "RGG")), ("eng", "deckung", "kreis")])
    message = refused(folder)
    assert "'eng'" in message and "`deckung` constraints" in message and "kreis=" in message


def test_only_a_jahresausgleich_with_a_regression_is_settled_by_a_variant(folder):
    deliver(folder, [("a", "ohne", "RGG")])
    assert "Ask for no other Lauf" in refused(folder, "--quick", "--variante", "a", "--lauf", "JA,KG")
    assert "estimates its own weights" in refused(folder, "--quick", "--variante", "a", "--lauf", "KG")
