"""No message shows a pseudonym, whatever its shape and however its row is shifted."""

import pytest
from helpers.input_folder import SA400, Folder

from morbirsa.errors import InputError
from morbirsa.inputs import Fault
from morbirsa.inputs.pseudonyms import without_pseudonyms

SHAPES = ["48151623", "1234-5678-9012", "20121203", "4815", "P-17", "Qwertz", "123.456.789", "48 151 623"]


def row(pseudonym):
    return ["2020", "KM", "01000001", pseudonym, "2020-08-26", "7", "1"]


def shifted(cells):
    """The pseudonym in each other column: swapped, or with the whole row moved along."""
    for place in {*range(len(cells))} - {3}:
        swapped = list(cells)
        swapped[3], swapped[place] = cells[place], cells[3]
        yield swapped
        yield cells[3 - place :] + cells[: 3 - place]


@pytest.mark.parametrize("pseudonym", SHAPES)
@pytest.mark.parametrize("alone", [False, True])
def test_a_shifted_row_does_not_show_its_pseudonym(tmp_path, pseudonym, alone):
    folder = Folder(tmp_path)
    sound = [] if alone else [row(pseudonym.translate(str.maketrans("1z", "9x"))), row("X1")]
    rows = list(shifted(row(pseudonym)))
    # Few rows per file, as only the first faults of a column are listed. Those that can be read raise no message.
    for number, some in enumerate([rows[:4], rows[4:8], rows[8:]]):
        folder.write(f"sa400/{number}.csv", "\n".join([SA400.replace(",", ";"), *map(";".join, sound + some)]))
    with pytest.raises(InputError) as caught:
        folder.load()
    assert "(withheld)" in str(caught.value)
    assert pseudonym not in str(caught.value)


@pytest.mark.parametrize("pseudonym", ["48151623", "1234-5678-9012", "17"])
def test_the_value_of_a_row_that_is_in_order_otherwise_is_shown(tmp_path, pseudonym):
    folder, cells = Folder(tmp_path), row(pseudonym)
    rows = [cells, ["20", *cells[1:]], [*cells[:4], "gestern", *cells[5:]], [*cells[:4], "2020-13-01", *cells[5:]]]
    folder.write("sa400.csv", "\n".join([SA400, *map(",".join, rows)]))
    assert [line.split("value ")[1].split(":")[0] for line in folder.problems()] == [
        "'20'",
        "'gestern'",
        "'2020-13-01'",
    ]


def test_a_pseudonym_is_not_named_as_an_unknown_kasse(tmp_path):
    folder = Folder(tmp_path)
    folder.write("kassen.csv", "betriebsnummer,name\n01000001,A")
    rows = [("01000001", "4815162"), ("48151623", "01000001"), ("4815162", "5"), ("87654321", "6")]
    folder.write("sa400.csv", "\n".join([SA400, *(f"2020,KM,{a},{b},2020-08-26,7,1" for a, b in rows)]))
    folder.load()
    faults = [Fault("sa400", None, None, f"the Kasse {number}") for number in ("48151623", "04815162", "87654321")]
    assert [fault.cause for fault in without_pseudonyms(folder.con, "eingabe", faults)] == [
        "the Kasse (withheld)",
        "the Kasse (withheld)",
        "the Kasse 87654321",
    ]
