"""An accepted finding stays accepted when other fields come to be read."""

from dataclasses import replace

from ng911_qa.rules.catalog import select_rules
from ng911_qa.rules.engine import run_rules
from ng911_qa.rules.exceptions import accept, apply_exceptions
from support.local_town import dataset, plain_roads, points, roads
from support.sketch import county, road


def checked(data, rules):
    return run_rules(data, select_rules(rules))


def accepted(result):
    return [accept(result.data, finding, "Checked on site", "editor", None) for finding in result.findings]


def ids(result):
    return sorted(finding.id for finding in result.findings)


def mapped(layer, field_map):
    return dataset(layer, profile_text=f"field_map: {{{layer.name}: {{{field_map}}}}}")


def test_finding_keeps_its_id_when_values_overrule_the_id_field():
    ranges = {"L_FROM": [101], "L_TO": [199], "R_FROM": [100], "R_TO": [198]}
    layer = roads(STREET="whole", SHAUID=[0, 0, 7003, 7004, 7004, 7006], CLINE_ID=[51, 52, 53, 54, 55, 56], **ranges)
    result = checked(dataset(layer), "range.overlap")
    assert {finding.feature.feature_id[0] for finding in result.findings} == {"5"}
    assert ids(result) == ids(checked(mapped(layer, "id: SHAUID"), "range.overlap"))


def test_finding_keeps_its_id_when_values_overrule_the_street():
    layer = plain_roads(STREET_NAME="whole", STREET_TYPE=["ROAD"])
    as_named = checked(mapped(layer, "street_name: STREET_NAME, post_type: STREET_TYPE"), "network.island")
    result = checked(dataset(layer), "network.island")
    assert {one.street for one in result.findings}.isdisjoint(one.street for one in as_named.findings)
    assert ids(result) == ids(as_named) != []


def test_exception_follows_its_finding_to_another_id_field():
    layer = points(again=1, NO="number", STREET="whole", OLD="a{row}", NEW="b{row}")
    (exception,) = accepted(checked(mapped(layer, "id: OLD"), "address.duplicate"))
    later = checked(mapped(layer, "id: NEW"), "address.duplicate")
    excepted = apply_exceptions(later, [exception])
    (finding,) = excepted.findings
    assert (finding.status, finding.exception_id) == ("excepted", exception.finding_id)
    assert finding.id != exception.finding_id
    assert apply_exceptions(excepted, []).findings == later.findings
    assert apply_exceptions(later, [replace(exception, feature_id="a9")]).findings == later.findings


def test_exception_stays_with_its_own_twin_when_twins_are_numbered_anew():
    twins = [
        road(f"{name} St", (0, y), (50, y), (50, y), (99, y), id="0")
        for name, y in (("Ash", 0), ("Elm", 99), ("Oak", 199))
    ]
    exceptions = [one for one in accepted(checked(county(*twins), "geometry.repeated-vertex")) if "Elm" in one.message]
    later = apply_exceptions(checked(county(*twins[1:]), "geometry.repeated-vertex"), exceptions)
    assert {one.street: one.status for one in later.findings} == {"Elm Street": "excepted", "Oak Street": "open"}


def test_exception_does_not_pass_to_another_feature_with_the_same_fault():
    def result(name):
        return checked(county(road("Main St", (0, 0), (100, 0), left=(1, 0), id=name)), "range.incomplete")

    exceptions = accepted(result("first"))
    assert len(exceptions) == 1
    assert [one.status for one in apply_exceptions(result("second"), exceptions).findings] == ["open"]
