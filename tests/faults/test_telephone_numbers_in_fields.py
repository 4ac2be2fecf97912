"""A telephone number that was typed into one of the standard's own fields."""

import pytest

from ng911_qa.model.wording import shown, without_telephone_numbers
from support.algorithms import rows, run
from support.sketch import point
from support.versions import saved


@pytest.fixture
def noted(tmp_path):
    twins = [point(12, "Oak St", (x, 0), additional_location=" Call (615) 555-0142") for x in (0, 50)]
    return saved(tmp_path / "in.gpkg", *twins)


def test_findings_withhold_it(noted):
    found = rows(run("validate", DATASET=noted, FINDINGS="memory:")["FINDINGS"])
    withheld = {one["rule"] for one in found if "Call (withheld)" in one["message"]}
    assert withheld == {"address.duplicate", "attribute.whitespace"}
    assert "0142" not in str([one[field] for one in found for field in ("message", "value", "fix")])


def test_a_fix_keeps_it_in_the_data_and_out_of_the_changes(noted, tmp_path):
    output = tmp_path / "out.gpkg"
    results = run("applyfixes", DATASET=noted, RULES="attribute.whitespace", OUTPUT=output, CHANGES="memory:")
    assert {(one["before"], one["after"]) for one in rows(results["CHANGES"])} == {
        (" Call (withheld)", "Call (withheld)")
    }
    assert {one["Addtl_Loc"] for one in rows(str(output))} == {"Call (615) 555-0142"}


@pytest.mark.parametrize("number", ["615-555-0142", "615.555.0142", "+1 615 555 0142", "(615)555-0142", "615555-0142"])
def test_each_way_to_write_one(number):
    assert without_telephone_numbers(f"Gate, {number}.") == "Gate, (withheld)."


@pytest.mark.parametrize(
    "text", ["500123.4567, 4100200.5", "340123 1200 Road", "02139-4307", "1200 S 300 W", "6155550142"]
)
def test_look_alikes_stay(text):
    assert without_telephone_numbers(text) == text


def test_a_long_value_is_not_cut_in_the_middle_of_one():
    assert "555" not in shown("x" * 89 + " 615-555-0142")
