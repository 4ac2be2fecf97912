"""Each standard's page, its profile and the lexicon tell the same story as the texts."""

import re

import pytest

from ng911_qa.addressing.names import lexicon
from ng911_qa.addressing.names.street_types import POSTAL_TYPES
from ng911_qa.model.vocabulary import Meaning, Role
from ng911_qa.rules.catalog import all_rules
from ng911_qa.standards.profiles import load_profile
from support.nena_sources import standard_text
from support.paths import REPO

STATES = ("arizona", "idaho", "tennessee", "wyoming", "oklahoma", "kansas", "nad")
CODES = {rule.code for rule in all_rules()}


def page(name):
    return (REPO / "docs" / "standards" / f"{name}.md").read_text(encoding="utf-8")


def codes_in(text):
    return set(re.findall(r"`([a-z]+\.[a-z-]+)`", text))


@pytest.mark.parametrize("name", [*STATES, "nena"])
def test_a_page_names_only_rules_that_exist(name):
    assert codes_in(page(name)) - CODES == set()


@pytest.mark.parametrize(("name", "standard"), [*zip(STATES, STATES), ("nena", "nena-2")])
def test_each_rule_that_meets_a_requirement_is_on_and_cites_its_section(name, standard):
    text = page(name).split("\n## What is not checked")[0].split("\n## Flags")[-1].split("\n## Requirements")[-1]
    codes = codes_in("\n".join(line for line in text.splitlines() if line.startswith("|")))
    policies = {code: load_profile(standard).policy(code) for code in codes}
    only_other_editions = {"schema.metadata", "attribute.characters"} if name == "nena" else set()
    assert len(policies) > (15 if name == "nad" else 20)
    assert {code for code, policy in policies.items() if not (policy.enabled and policy.section)} == only_other_editions


@pytest.mark.parametrize(
    ("appendix", "abbreviate", "not_postal"),
    [("A", lexicon.abbreviate_type, {"HBRN"}), ("B", lexicon.abbreviate_unit_type, {"GAR", "OTH"})],
)
def test_the_lexicon_abbreviates_as_tennessees_appendices_do(appendix, abbreviate, not_postal):
    text = standard_text("tennessee-gis-standards-7.3.5.txt").split(f"\nAPPENDIX {appendix}")[-1].split("\nAPPENDIX")[0]
    listed = re.findall(r"(?m)^([A-Z]+)\t([A-Z]+)", text)
    assert {short for full, short in listed if abbreviate(full) != short} == not_postal


def test_the_lexicon_knows_nenas_registries():
    roads = load_profile("nena-3").layers[Role.ROADS]
    types, separators = (roads.field(one).domain.values for one in (Meaning.POST_TYPE, Meaning.PRE_TYPE_SEPARATOR))
    assert [full for full in types if lexicon.expand_type(full) != full] == []
    assert set(POSTAL_TYPES) <= set(types)
    assert set(map(str.upper, separators)) <= lexicon.SEPARATORS
