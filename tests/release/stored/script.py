"""A nightly job, written for the release. It works in the current folder."""

from qgis import processing

from ng911_qa.addressing.sides import sides_of
from ng911_qa.layers.changes import changes_of
from ng911_qa.layers.loading import Inputs, load_dataset
from ng911_qa.layers.telephone_files import read_telephone_file
from ng911_qa.model.progress import Progress
from ng911_qa.model.vocabulary import Meaning, Role, Severity, Side
from ng911_qa.rules.engine import run_rules
from ng911_qa.rules.profiles import load_profile, standard_names

check = {"RULES": "attribute.whitespace,id.duplicate", "PROFILE": "nena-2", "FINDINGS": "memory:"}
before = processing.run("ng911:checkattributes", {"DATASET": "county.gpkg", **check})
fixing = processing.run(
    "ng911:applyfixes",
    {"DATASET": "county.gpkg", "RULES": "attribute.whitespace", "LEVEL": "safe", "OUTPUT": "fixed.gpkg"},
)
after = processing.run("ng911:validate", {"DATASET": fixing["OUTPUT"], **check})
rules_before = {finding["rule"] for finding in before["FINDINGS"].getFeatures()}
rules_after = {finding["rule"] for finding in after["FINDINGS"].getFeatures()}
ids_from_processing = {finding["id"] for finding in before["FINDINGS"].getFeatures()}

data = load_dataset(Inputs(dataset="county.gpkg", profile="nena-2"), Progress())
findings = [finding for finding in run_rules(data).findings if finding.rule in check["RULES"].split(",")]
ids_from_python = {finding.id for finding in findings}
errors = [finding for finding in findings if finding.severity is Severity.ERROR]
changes = changes_of(data, [finding.fix for finding in findings if finding.fix and finding.fix.safe])

roads = data[Role.ROADS]
has_esn = roads.column(Meaning.ESN, Side.LEFT).test(bool)
sides = sides_of(data)
streets = {side.street for side in sides.where(sides.has_range & (sides.ranges.high > sides.ranges.low))}
msag = read_telephone_file("msag.csv", Role.MSAG, load_profile("nena-2"))
standards = standard_names()
