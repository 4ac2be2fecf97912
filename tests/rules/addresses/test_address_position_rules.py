import math

import pytest

from ng911_qa.addressing.impact import RoutingImpact, routing_impact
from ng911_qa.model.vocabulary import Role
from support.sketch import box, county, findings, point, road, subjects
from support.value_fixes import values_of

OAK = road("Oak St", (0, 0), (200, 0), left=(1, 99), right=(2, 98))
NEXT = road("Oak St", (200, 0), (400, 0), left=(101, 199), right=(100, 198))


def house(number, x=None, y=None, **values):
    at = 2 * number if x is None else x, (15 if number % 2 else -15) if y is None else y
    return point(number, "Oak St", at, **values)


def found(*features):
    return [(one.rule, one.feature.feature_id) for one in findings(county(*features), "range,address")]


def test_one_house_across_the_road():
    assert found(OAK, house(11), house(31, y=-15), house(51)) == [("address.wrong-side", "addresses-2")]


def test_arizonas_swapped_ranges_are_one_finding_on_the_road():
    houses = [house(n, y=-15 if n % 2 else 15) for n in (11, 12, 31, 32, 51, 52)]
    (one,) = findings(county(OAK, *houses), "range,address")
    assert (one.rule, one.feature.feature_id, one.addresses) == ("address.wrong-side", "roads-1", 6)
    assert (values_of(one.fix)["FromAddr_L"], values_of(one.fix)["ToAddr_R"]) == (2, 99)


def test_a_second_set_of_ranges_is_swapped_with_the_first():
    actual = {"FROMLEFTA": 11, "TOLEFTA": 51, "FROMRIGHTA": 12, "TORIGHTA": 52}
    oak = road("Oak St", (0, 0), (200, 0), left=(1, 99), right=(2, 98), **actual)
    houses = [house(n, y=-15 if n % 2 else 15) for n in (11, 12, 31, 32, 51, 52)]
    (one,) = findings(county(oak, *houses), "range,address")
    assert [values_of(one.fix)[name] for name in actual] == [12, 52, 11, 51]


def test_one_side_across_is_not_swapped_with_a_side_that_is_right():
    (one,) = findings(county(OAK, house(11, y=-15), house(31, y=-15), house(20), house(40)), "address")
    assert (one.feature.feature_id, one.fixes) == ("roads-1", ())


def test_several_houses_across_the_road_are_one_finding_on_their_side():
    houses = [house(n, y=-15 if n > 50 else 15) for n in range(11, 90, 10)]
    assert found(OAK, *houses) == [("address.wrong-side", "roads-1")]


def test_a_parcels_one_point_says_nothing_of_sides_or_order():
    parcel = [house(n, 20, 25) for n in (1, 2, 3, 4, 71)]
    assert found(OAK, house(31), house(51), *parcel) == [("address.stacked", "addresses-3")]
    assert ("address.wrong-side", "roads-1") in found(OAK, house(1, 20, -25), house(3, 20, -25))


def test_look_alikes_of_a_wrong_side():
    on_the_line, past_the_end = house(11, y=-1), house(99, 220, -8)
    complex_on_both_sides = house(51), house(51, y=-30, unit="2")
    driveway = house(71, y=-10, location_type="SECONDARY-ACCESS")
    assert found(OAK, on_the_line, past_the_end, *complex_on_both_sides, driveway) == []


@pytest.mark.parametrize("y", [-12, 12])
def test_a_house_outside_a_hairpin_is_on_the_outer_side(y):
    hairpin = road("Oak St", (0, 0), (200, 0), (0, 20), left=(1, 99), right=(2, 98))
    assert found(hairpin, house(50, 215, y)) == []
    assert found(hairpin, house(51, 215, y)) == [("address.wrong-side", "addresses-1")]


def test_the_fewest_houses_explain_the_disorder():
    assert found(OAK, house(91, 10), *map(house, (11, 31, 51, 71))) == [("address.out-of-order", "addresses-1")]
    (one,) = findings(county(OAK, house(11), house(31), house(51, 40), house(71)), "address")
    assert one.message == "51 Oak Street stands 22 m before number 31, but should come after it."


@pytest.mark.parametrize(
    "houses",
    [
        [house(31, 62), house(33, 58)],
        [house(31, 62), house(33, 20, 150)],
        [house(31, 80), house(31, 60, number_suffix="A")],
        [house(31), house(31, 150, unit="9"), house(51)],
    ],
    ids=["level", "deep lot", "suffix", "unit"],
)
def test_look_alikes_of_disorder(houses):
    assert found(OAK, house(1), *houses, house(95)) == []


def test_houses_around_a_bulb_and_a_loop_on_a_stem():
    bulb = [(95, 205, 25), (97, 222, 14), (99, 226, -5), (98, 215, -20), (96, 198, -26)]
    assert found(OAK, house(51), house(50), *(house(*one) for one in bulb)) == []

    def around(share, radius):
        return 240 - radius * math.cos(share * math.tau), radius * math.sin(share * math.tau)

    ring = [(200, 0), *(around(n / 24, 40) for n in range(1, 24)), (200, 0)]
    loop = road("Oak St", *ring, left=(101, 199), right=(100, 198))
    outside = [house(n, *around((n - 100) / 100, 55)) for n in range(109, 195, 12)]
    inside = [house(110, 241, -1), house(150, *around(0.5, 25)), house(190, 239, 2)]
    assert found(OAK, loop, *outside, *inside) == []


def test_a_house_by_another_block_but_not_one_up_a_long_drive_or_just_past_the_corner():
    assert found(OAK, NEXT, house(11), house(51, 330, -15)) == [("address.wrong-block", "addresses-2")]
    assert found(OAK, NEXT, house(91, 260, 900), house(98, 225)) == []


def test_a_range_on_the_wrong_segment_is_one_finding():
    assert found(OAK, NEXT, *(house(n, 250 + n) for n in (31, 51, 71))) == [("address.wrong-block", "roads-1")]


def psaps(split):
    return box("psap", -500, -500, 900, split, display_name="South"), box(
        "psap", -500, split, 900, 500, display_name="North"
    )


@pytest.mark.parametrize("split", [0, 1, 12, -12, 25])
def test_a_boundary_along_the_road_or_off_its_pavement_misroutes_nothing(split):
    data = county(OAK, house(1, y=28), house(51, y=40), house(50, y=-40), house(98), *psaps(split))
    assert findings(data, "address.misroute") == []
    assert routing_impact(data) == RoutingImpact(4, (Role.PSAP,), 0, 0, 0)


def test_tennessees_pavement_with_an_agency_of_its_own():
    areas = [box("law", -500, *span[:1], 900, span[1], display_name=name) for name, span in AGENCIES.items()]
    features = OAK, house(51, y=60), house(50, y=-60), *areas
    assert findings(county(*features, profile="tennessee"), "address.misroute") == []
    assert len(findings(county(*features), "address.misroute")) == 2


AGENCIES = {"South": (-500, -40), "Highway Patrol": (-40, 40), "North": (40, 500)}


def test_ends_of_a_range_on_a_boundary_that_crosses_the_road():
    areas = (
        box("psap", -500, -500, 200, 500, display_name="West"),
        box("psap", 200, -500, 900, 500, display_name="East"),
    )
    assert findings(county(OAK, NEXT, house(99, 195), house(101, 205), *areas), "address.misroute") == []
    (one,) = findings(county(OAK, NEXT, house(97, 210), house(99, 220), *areas), "address.misroute")
    assert (one.message, one.addresses) == ("97, 99 Oak Street: PSAP is East at the point, but West at the range.", 2)


def test_impact_counts_each_address_once():
    across, outside, unmatched = house(51, y=-15), house(61, y=600), house(501, 50)
    areas = [*psaps(0), box("fire", -500, -500, 900, 500)]
    data = county(OAK, house(11), across, outside, unmatched, house(61, y=700, location_type="SECONDARY-OTHER"), *areas)
    assert routing_impact(data) == RoutingImpact(4, (Role.PSAP, Role.FIRE), unrouted=1, misrouted=1, unmatched=1)
    assert subjects(data, "address.misroute") == ["addresses-2", "addresses-3"]


def test_impact_is_not_claimed_where_it_cannot_be_told():
    assert routing_impact(county(OAK, house(11))) is None
    assert routing_impact(county(OAK, *psaps(0))) is None
    assert routing_impact(county(house(11), *psaps(0))) == RoutingImpact(1, (Role.PSAP,), 0, None, None)
