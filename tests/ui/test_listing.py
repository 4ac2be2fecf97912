import random

import pytest

from ng911_qa.model.finding import Finding, Status
from ng911_qa.model.fix import FeatureRef
from ng911_qa.model.plane import WGS84
from ng911_qa.model.vocabulary import Severity
from ng911_qa.rules.catalog import all_rules, select_rules
from ng911_qa.rules.causes import causes_of
from ng911_qa.rules.engine import run_rules
from ng911_qa.rules.result import Outcome, Result
from ng911_qa.ui.findings.listing import Filter, Grouping, grouped
from ng911_qa.ui.findings.ranking import ranked
from ng911_qa.ui.map.coordinates import Extent
from support.sketch import county, point

EVERY_KIND = frozenset([*Severity, Status.EXCEPTED])


@pytest.fixture(scope="module")
def result():
    rng = random.Random(1)

    def finding(rule, statuses):
        return Finding(
            f"{rng.getrandbits(64):016x}",
            rule.code,
            rng.choice(list(Severity)),
            rng.choice(["Too long.", "Past 1–99."]),
            layer=rng.choice(["", "Roads"]),
            feature=rng.choice([None, FeatureRef("roads", 1, "RCL:7")]),
            street=rng.choice(["", "Oak Street", "Große Straße", "Elm Street"]),
            lonlat=rng.choice([None, (-98, 39), (-90, 39)]),
            addresses=rng.choice([None, 0, 3]),
            status=rng.choice(statuses),
        )

    rules = {rule.code: rule for rule in all_rules()}
    sizes = {"range.overlap": 300, "network.unsplit": 0, "id.duplicate": 200, "range.gap": 1}
    outcomes = {}
    for code, size in sizes.items():
        statuses = list(Status) if code == "id.duplicate" else [Status.OPEN]
        outcomes[code] = Outcome(rules[code], tuple(finding(rules[code], statuses) for _ in range(size)))
    return Result(county(), outcomes)


def test_the_list_has_the_order_of_the_reports(result):
    assert list(ranked(result)) == result.findings


@pytest.mark.parametrize(
    ("wanted", "is_kept"),
    [
        (Filter(), lambda one: one.status == "open"),
        (Filter(frozenset(["excepted"])), lambda one: one.status == "excepted"),
        (Filter(EVERY_KIND, "STRASSE"), lambda one: one.street == "Große Straße"),
        (Filter(EVERY_KIND, "rcl:7 1–99"), lambda one: one.feature and one.message == "Past 1–99."),
        (Filter(EVERY_KIND, "oak id.dup"), lambda one: (one.street, one.rule) == ("Oak Street", "id.duplicate")),
        (Filter(EVERY_KIND, extent=Extent(WGS84, (-99, 38, -97, 40))), lambda one: one.lonlat == (-98, 39)),
    ],
)
def test_a_filter_keeps_what_it_names(result, wanted, is_kept):
    assert list(wanted.keep(ranked(result))) == list(filter(is_kept, result.findings)) != []


@pytest.mark.parametrize("grouping", [Grouping.RULE, Grouping.LAYER, Grouping.STREET])
def test_a_group_has_its_listed_findings_in_order_and_their_addresses(result, grouping):
    shown = Filter(text="oak").keep(ranked(result))
    groups = grouped(shown, grouping)
    assert sum(len(group.findings) for group in groups) == len(shown)
    for group in groups:
        own = [one for one in shown if getattr(one, grouping.name.lower()) == group.key]
        assert list(group.findings) == own
        assert group.addresses == sum(one.addresses or 0 for one in own)


@pytest.mark.parametrize("grouping", [Grouping.RULE, Grouping.LAYER, Grouping.STREET])
def test_no_findings_make_no_groups(result, grouping):
    assert grouped(Filter(text="nowhere").keep(ranked(result)), grouping) == []
    assert grouped(Filter().keep(ranked(Result(county(), {}))), grouping) == []


def test_by_cause_a_shared_cause_is_one_row_and_the_rest_stay_under_their_rules():
    data = county(*(point(None, "Elm St") for _ in range(3)), point(7, None), profile="local")
    result = run_rules(data, select_rules("address.incomplete"))
    groups = grouped(ranked(result), Grouping.CAUSE, causes_of(result))
    assert [(group.title, len(group.findings), group.addresses) for group in groups] == [
        ("A point on Elm Street has no house number.", 3, 3),
        ("Address point has no number or no street", 1, 1),
    ]
