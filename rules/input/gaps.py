"""What a check could not see. Each gap makes the verdict incomplete."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import dataclass

from ...addressing.points import addresses_of
from ...addressing.streets import streets_of
from ...model.dataset import Dataset
from ...model.derived import derived
from ...model.language import tr
from ...model.layer import Layer
from ...model.profile import Need
from ...model.vocabulary import RANGE_ENDS, SERVICE_ROLES, GeometryKind, Meaning, Role, Side
from ...model.wording import listed
from ...standards.recognition import likeliest_fields
from ..declaration import RULES, Group, Rule

UNREAD = "input.unread"
UNRECOGNIZED = "input.unrecognized"
_FEWEST_ROADS_WITH_ADDRESSES = 10
_BOUNDARIES = (*SERVICE_ROLES, Role.COMBINED_SERVICES, Role.PROVISIONING, Role.ESZ)


@dataclass(frozen=True)
class Gap:
    rule: str
    message: str  # what was not checked, and how to put that right
    key: str
    layer: Layer | None = None
    fields: tuple[str, ...] = ()  # the keys of the field map that would close it
    needed_by: frozenset[str] | None = None  # the rules for which it is a gap; None for all
    left_to: str = ""  # a rule that fails the data for the same cause
    problem: str = ""  # the message without its advice, for where buttons stand in for that

    def concerns(self, codes: Collection[str]) -> bool:
        return self.left_to not in codes and (self.needed_by is None or not self.needed_by.isdisjoint(codes))


@derived
def gaps_of(data: Dataset) -> list[Gap]:
    gaps = [Gap(UNREAD, one.reason, one.name) for one in data.unread]
    for layer in (*data.layers, *data.neighbors):
        gaps += [Gap(UNREAD, text, f"part {number}", layer) for number, text in enumerate(layer.table.unread)]
    for layer in data.layers:
        gaps += _unplaced(layer.whole) if len(layer.whole) else _empty(data, layer.whole)
        if len(layer.whole) and layer.role in (Role.ROADS, Role.ADDRESSES):
            gaps += _unrecognized(data, layer.whole)
    return [gap for gap in gaps if _is_on(data, gap)]


def rules_in_force(data: Dataset, chosen: Collection[str]) -> set[str]:
    """Those that the profile has on. The input rules alone ask what a full check would miss."""
    codes = RULES.keys() if all(code.startswith("input.") for code in chosen) else chosen
    return {code for code in codes if data.profile.policy(code).enabled}


def _is_on(data: Dataset, gap: Gap) -> bool:
    policy = data.profile.policy(gap.rule)
    return policy.enabled and (gap.layer is None or policy.by_role.get(gap.layer.role, True) is not None)


def _empty(data: Dataset, layer: Layer) -> Iterator[Gap]:
    """A template's unused layers are rightly empty."""
    if layer.role in (Role.ROADS, Role.ADDRESSES):
        rules = [rule for rule in RULES.values() if rule.group not in (Group.SCHEMA, Group.INPUT)]
        rules = [rule for rule in rules if _may_read(rule, layer.role)]
    elif layer.role in _BOUNDARIES and _is_relied_on(data, layer):
        rules = [rule for rule in RULES.values() if rule.family == "boundary" or rule.code == "address.misroute"]
    else:
        return
    if layer.out_of_scope:
        text = tr("All the features of {layer} are retired, expired or held back, so none was checked.")
    elif layer.table.filter:
        text = tr("The filter or selection on {layer} leaves no feature to check. Remove it and check again.")
    else:
        text = tr("{layer} has no features, so nothing in it was checked. Load its data, or leave the layer out.")
    yield Gap(UNREAD, text.format(layer=layer.name), "empty", layer, needed_by=_codes(rules))


def _may_read(rule: Rule, role: Role) -> bool:
    """The rules about boundaries have work to do without roads or points."""
    return rule.family != "boundary" and role in rule.reads and (rule.family != "network" or role is Role.ROADS)


def _is_relied_on(data: Dataset, layer: Layer) -> bool:
    stand_ins = (layer.role, *layer.spec.replaced_by)
    is_expected = layer.spec.need is Need.REQUIRED or data.profile.standard is None
    return is_expected and not any(len(one.whole) for one in data.with_roles(*stand_ins))


def _unplaced(layer: Layer) -> Iterator[Gap]:
    if layer.role not in (Role.ROADS, Role.ADDRESSES, *_BOUNDARIES) or layer.spec.geometry is GeometryKind.NONE:
        return
    if layer.table.shapes is None:
        text, left_to = tr("{layer} has no geometry, so the places of its features were not checked."), "geometry-type"
    elif not layer.crs:
        text = tr("{layer} has no usable coordinate system, so its geometry was not checked. Assign the right one.")
        left_to = "crs"
    else:
        return
    spatial = _codes([rule for rule in RULES.values() if rule.spatial and layer.role in rule.reads])
    yield Gap(UNREAD, text.format(layer=layer.name), "unplaced", layer, needed_by=spatial, left_to=f"schema.{left_to}")


def _unrecognized(data: Dataset, layer: Layer) -> Iterator[Gap]:
    families = ("address", "msag", "ali", *(("range",) if layer.role is Role.ROADS else ()))
    users = [rule for rule in RULES.values() if rule.family in families and layer.role in rule.reads]
    none = _said_to_be_absent(data, layer)

    def gap(text: str, meaning: Meaning, keys: list[str]) -> Gap:
        sentences = [text.format(layer=layer.name)]
        if likeliest := likeliest_fields(layer, meaning):
            sentences.append(tr("Likeliest: {fields}.").format(fields=listed(likeliest)))
        problem = " ".join(sentences)
        advice = tr("Choose the field, or say that there is none, in the dock or in a profile file.")
        return Gap(
            UNRECOGNIZED, f"{problem} {advice}", str(meaning), layer, tuple(keys), _codes(users), problem=problem
        )

    if not streets_of(layer).name.filled.any() and none.isdisjoint({"street_name", "full_street_name"}):
        text = tr("No street names were found in {layer}, so its addresses were not checked.")
        yield gap(text, Meaning.STREET_NAME, ["street_name"])
    if layer.role is Role.ADDRESSES and "number" not in none and not _has_house_numbers(layer):
        text = tr("No house numbers were found in {layer}, so its addresses were not checked.")
        yield gap(text, Meaning.NUMBER, ["number"])
    if layer.role is Role.ROADS and (ends := _missing_range_ends(data, layer, none)):
        text = tr("No address ranges were found in {layer}, so ranges and their points were not checked.")
        if len(ends) < len(RANGE_ENDS) * len(Side):
            text = tr("Not all four range fields were found in {layer}, so its ranges were not checked in full.")
        yield gap(text, ends[0][0], [f"{end}.{side}" for end, side in ends])


@derived
def _has_house_numbers(points: Layer) -> bool:
    stored = points.column(Meaning.NUMBER)
    return bool((stored.numbers > 0).any() or (addresses_of(points).number > 0).any())


def _missing_range_ends(data: Dataset, roads: Layer, none: Collection[str]) -> list[tuple[Meaning, Side]]:
    sides = [side for side in Side if not any(key in none for end in RANGE_ENDS for key in (end, f"{end}.{side}"))]
    ends = [(end, side) for side in sides for end in RANGE_ENDS]
    # A handful of roads may truly have no addresses. On more, zeros throughout mean that the ranges are kept elsewhere.
    say_none = len(roads) < _FEWEST_ROADS_WITH_ADDRESSES and all(roads.text(*end).filled.all() for end in ends)
    if not has_range_numbers(roads) and (Role.ADDRESSES in data or not say_none):
        return ends
    return [end for end in ends if not roads.field_name(*end)]


@derived
def has_range_numbers(roads: Layer) -> bool:
    ends = (roads.column(end, side) for side in Side for end in RANGE_ENDS)
    return any((one.numbers > 0).any() or one.text.test(_may_be_a_house_number).any() for one in ends)


def _may_be_a_house_number(text: str) -> bool:
    return not text.startswith("-") and any(digit in text for digit in "123456789")


def _said_to_be_absent(data: Dataset, layer: Layer) -> set[str]:
    """The meanings, such as `from_number.left`, that the user has mapped to no field."""
    meanings = {one.name: ".".join(filter(None, (one.meaning, one.side))) for one in layer.spec.fields}
    mapped = data.profile.field_map.get(layer.role, {})
    return {meanings.get(key, key) for key, field in mapped.items() if field is None}


def _codes(rules: Collection[Rule]) -> frozenset[str]:
    return frozenset(rule.code for rule in rules)
