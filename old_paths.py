"""Keeps the import paths of every release working. When a module or a name moves, add a line to `MOVED`."""

from __future__ import annotations

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec, PathFinder
from types import ModuleType

# Where each module, or each `module:name`, is today.
MOVED = {
    "addressing.address_parser": "addressing.names.address_parser",
    "addressing.ali": "addressing.telephone.ali",
    "addressing.ali_problems": "addressing.telephone.ali_problems",
    "addressing.containment": "geometry.containment",
    "addressing.lexicon": "addressing.names.lexicon",
    "addressing.lines": "geometry.lines",
    "addressing.msag": "addressing.telephone.msag",
    "addressing.msag_building": "addressing.telephone.msag_building",
    "addressing.msag_comparison": "addressing.telephone.msag_comparison",
    "addressing.msag_differences": "addressing.telephone.msag_differences",
    "addressing.network": "geometry.network",
    "addressing.network:street_connections": "addressing.connections:street_connections",
    "addressing.polygon_index": "geometry.polygon_index",
    "addressing.spelling": "addressing.names.spelling",
    "addressing.street_grammar": "addressing.names.street_grammar",
    "addressing.street_names": "addressing.names.street_names",
    "addressing.street_parser": "addressing.names.street_parser",
    "addressing.street_types": "addressing.names.street_types",
    "addressing.telephone_lookup": "addressing.telephone.lookup",
    "addressing.telephone_rows": "addressing.telephone.rows",
    "layers.analysis_styles": "layers.styles.analysis",
    "layers.arrow_stream": "layers.reading.arrow_stream",
    "layers.change_lines": "layers.editing.change_lines",
    "layers.changes": "layers.editing.changes",
    "layers.claims": "layers.editing.touched_features",
    "layers.claims:Claims": "layers.editing.touched_features:TouchedFeatures",
    "layers.conversion_sources": "layers.reading.conversion_sources",
    "layers.data_files": "layers.reading.data_files",
    "layers.destinations": "layers.writing.destinations",
    "layers.file_checks": "layers.reading.file_checks",
    "layers.fixed_copy": "layers.editing.fixed_copy",
    "layers.fixing": "layers.editing.fixing",
    "layers.forms": "layers.styles.forms",
    "layers.layer_files": "layers.writing.layer_files",
    "layers.linked_undo": "layers.editing.linked_undo",
    "layers.loading": "layers.reading.loading",
    "layers.metadata_items": "layers.reading.metadata_items",
    "layers.ogr_columns": "layers.reading.ogr_columns",
    "layers.ogr_files": "layers.reading.ogr_files",
    "layers.output_fields": "layers.writing.output_fields",
    "layers.qgis_columns": "layers.reading.qgis_columns",
    "layers.read_values": "layers.reading.read_values",
    "layers.reshaping": "layers.editing.reshaping",
    "layers.row_changes": "layers.editing.row_changes",
    "layers.saved_layer": "layers.reading.saved_layer",
    "layers.snapshot": "layers.reading.snapshot",
    "layers.standard_files": "layers.writing.standard_files",
    "layers.styles": "layers.styles.findings",
    "layers.telephone_files": "layers.reading.telephone_files",
    "layers.telephone_files.contents": "layers.reading.telephone_files.contents",
    "layers.telephone_files.delimited": "layers.reading.telephone_files.delimited",
    "layers.telephone_files.formats": "layers.reading.telephone_files.formats",
    "layers.telephone_files.guessing": "layers.reading.telephone_files.guessing",
    "layers.telephone_files.headers": "layers.reading.telephone_files.headers",
    "layers.telephone_files.layout": "layers.reading.telephone_files.layout",
    "layers.telephone_files.reading": "layers.reading.telephone_files.reading",
    "layers.telephone_files.records": "layers.reading.telephone_files.records",
    "layers.telephone_files.sheet": "layers.reading.telephone_files.sheet",
    "layers.telephone_files.values": "layers.reading.telephone_files.values",
    "layers.telephone_files.xlsx": "layers.reading.telephone_files.xlsx",
    "layers.telephone_tables": "layers.reading.telephone_tables",
    "layers.text_coding": "layers.reading.text_coding",
    "layers.write_failures": "layers.writing.write_failures",
    "layers.writing": "layers.writing.containers",
    "rules.addresses.range_faults:ends_of": "addressing.sides:ends_of",
    "rules.addresses.range_ends:DESCENDING_HABIT": "standards.conventions.numbering:DESCENDING_HABIT",
    "rules.addresses.range_fixes": "repairs.ranges",
    "rules.addresses.range_ends:parity_against_range": "rules.addresses.range_parity:parity_against_range",
    "rules.attributes.ids": "rules.attributes.id_checks",
    "rules.attributes.remedies": "repairs.value_edits",
    "rules.attributes.remedies:Remedy": "repairs.value_edits:EditForRow",
    "rules.boundaries": "geometry.boundaries",
    "rules.boundaries.area_fixes": "repairs.areas",
    "rules.boundaries.bends": "geometry.boundaries.bends",
    "rules.boundaries.contacts": "geometry.boundaries.contacts",
    "rules.boundaries.coverage": "geometry.boundaries.coverage",
    "rules.boundaries.covers": "geometry.boundaries.covers",
    "rules.boundaries.crossings": "geometry.boundaries.crossings",
    "rules.boundaries.dissolve": "operations.dissolve",
    "rules.boundaries.edges": "geometry.boundaries.edges",
    "rules.boundaries.pieces": "geometry.boundaries.pieces",
    "rules.boundaries.populate": "operations.populate",
    "rules.boundaries.seams": "rules.topology.seams",
    "rules.boundaries.shared_border": "rules.topology.shared_border",
    "rules.boundaries.side_zones": "addressing.zoning.side_zones",
    "rules.boundaries.stations": "geometry.lines",
    "rules.boundaries.stations:Ruler": "geometry.lines:Lines",
    "rules.boundaries.stations:Stations": "geometry.lines:Samples",
    "rules.boundaries.stations:ruler_of": "geometry.lines:drawn_lines_of",
    "rules.boundaries.territory": "geometry.boundaries.territory",
    "rules.boundaries.zone_maps": "addressing.zoning.zone_maps",
    "rules.boundaries.zone_values": "addressing.zoning.zone_values",
    "rules.conversion": "operations.conversion",
    "rules.conversion.carrying": "operations.conversion.carrying",
    "rules.conversion.coded": "operations.conversion.coded",
    "rules.conversion.converter": "operations.conversion.converter",
    "rules.conversion.details": "operations.conversion.details",
    "rules.conversion.field_mapping": "operations.conversion.field_mapping",
    "rules.conversion.filling": "operations.conversion.filling",
    "rules.conversion.fitting": "operations.conversion.fitting",
    "rules.conversion.highway_aliases": "operations.conversion.highway_aliases",
    "rules.conversion.ids": "operations.conversion.target_ids",
    "rules.conversion.losses": "operations.conversion.losses",
    "rules.conversion.numbers": "operations.conversion.numbers",
    "rules.conversion.piece": "operations.conversion.piece",
    "rules.conversion.planning": "operations.conversion.planning",
    "rules.conversion.reprojection": "operations.conversion.reprojection",
    "rules.conversion.scoping": "operations.conversion.scoping",
    "rules.conversion.services": "operations.conversion.services",
    "rules.conversion.street_slots": "operations.conversion.street_slots",
    "rules.conversion.streets": "operations.conversion.streets",
    "rules.conversion.submission": "operations.conversion.submission",
    "rules.conversion.template": "operations.conversion.template",
    "rules.conversion.units": "operations.conversion.units",
    "rules.editing": "operations.editing",
    "rules.editing.draft": "operations.editing.draft",
    "rules.editing.field_group": "operations.editing.field_group",
    "rules.editing.ids": "operations.editing.missing_ids",
    "rules.editing.names": "operations.editing.names",
    "rules.editing.parity": "operations.editing.parity",
    "rules.finding_tables": "operations.finding_tables",
    "rules.identity": "addressing.identity",
    "rules.live.bystanders": "rules.live.unaffected_rules",
    "rules.live.bystanders:is_bystander": "rules.live.unaffected_rules:is_unaffected",
    "rules.new_ids": "repairs.new_ids",
    "rules.profiles": "standards.profiles",
    "rules.profiles.builtin": "standards.profiles.builtin",
    "rules.profiles.document": "standards.profiles.document",
    "rules.profiles.domains": "standards.profiles.domains",
    "rules.profiles.draft": "standards.profiles.draft",
    "rules.profiles.entry": "standards.profiles.entry",
    "rules.profiles.fields": "standards.profiles.fields",
    "rules.profiles.layers": "standards.profiles.layers",
    "rules.profiles.mapping": "standards.profiles.mapping",
    "rules.profiles.policies": "standards.profiles.policies",
    "rules.profiles.user": "standards.profiles.user",
    "rules.recognition": "standards.recognition",
    "rules.recognition.binding": "standards.recognition.binding",
    "rules.recognition.field_names": "standards.recognition.field_names",
    "rules.recognition.fit": "standards.recognition.fit",
    "rules.recognition.identifiers": "standards.recognition.identifiers",
    "rules.recognition.last_resorts": "standards.recognition.fields_by_value",
    "rules.recognition.last_resorts:add_last_resorts": "standards.recognition.fields_by_value:add_fields_by_value",
    "rules.recognition.layer_contents": "standards.recognition.layer_contents",
    "rules.recognition.layer_names": "standards.recognition.layer_names",
    "rules.recognition.local_fields": "standards.recognition.local_fields",
    "rules.recognition.recognizer": "standards.recognition.recognizer",
    "rules.recognition.roles": "standards.recognition.roles",
    "rules.recognition.samples": "standards.recognition.samples",
    "rules.recognition.standards": "standards.recognition.standard_choice",
    "rules.recognition.street_fields": "standards.recognition.street_fields",
    "rules.recognition.synonyms": "standards.recognition.synonyms",
    "rules.recognition.synonyms:HOUSE_NUMBER_AT_A_PINCH": "standards.recognition.synonyms:POSSIBLE_HOUSE_NUMBER",
    "rules.recognition.value_tests": "standards.recognition.value_tests",
    "rules.recognition.words": "standards.recognition.words",
    "rules.road_edits": "repairs.road_edits",
    "rules.road_edits.dependents": "repairs.road_edits.dependents",
    "rules.road_edits.fields": "repairs.road_edits.fields",
    "rules.road_edits.fields:opposite_way": "repairs.road_edits.one_ways:opposite_way",
    "rules.road_edits.flipping": "repairs.road_edits.flipping",
    "rules.road_edits.piece_ranges": "repairs.road_edits.piece_ranges",
    "rules.road_edits.places": "repairs.road_edits.stored_places",
    "rules.road_edits.splitting": "repairs.road_edits.splitting",
    "rules.splits": "operations.splits",
    "rules.topology.road_graph": "geometry.road_graph",
    "rules.topology.road_graph.bends": "geometry.road_graph.bends",
    "rules.topology.road_graph.contacts": "addressing.meetings.contacts",
    "rules.topology.road_graph.edges": "geometry.road_graph.edges",
    "rules.topology.road_graph.grades": "addressing.meetings.grades",
    "rules.topology.road_graph.junctions": "addressing.meetings.junctions",
    "rules.topology.road_graph.misses": "addressing.meetings.misses",
    "rules.topology.road_graph.naming": "addressing.meetings.naming",
    "rules.topology.road_graph.overlays": "addressing.meetings.overlays",
    "rules.topology.road_graph.strands": "geometry.road_graph.strands",
    "rules.topology.road_graph.tolerances": "geometry.road_graph.tolerances",
    "rules.versions.differences": "operations.versions.differences",
    "rules.versions.ids": "rules.versions.id_changes",
    "rules.versions.places": "rules.versions.proximity",
    "rules.versions.privacy": "operations.versions.privacy",
    "rules.versions.tables": "operations.versions.tables",
    "rules.versions.trend": "operations.versions.trend",
    "ui.analysis": "ui.map.analysis",
    "ui.choices": "ui.setup.choices",
    "ui.detail_pane": "ui.findings.detail_pane",
    "ui.edit_watcher": "ui.editing.edit_watcher",
    "ui.exception_dialog": "ui.editing.exception_dialog",
    "ui.explanation": "ui.findings.explanation",
    "ui.explanation:before_and_after": "ui.findings.previews:before_and_after",
    "ui.fault_markers": "ui.map.fault_markers",
    "ui.field_form": "ui.setup.field_form",
    "ui.finding_actions": "ui.editing.finding_actions",
    "ui.findings_list": "ui.findings.findings_list",
    "ui.findings_model": "ui.findings.findings_model",
    "ui.fix_all_dialog": "ui.editing.fix_all_dialog",
    "ui.listing": "ui.findings.listing",
    "ui.map_overlay": "ui.map.overlay",
    "ui.places": "ui.map.coordinates",
    "ui.range_labels": "ui.map.evidence_overlay",
    "ui.range_labels:RangeLabels": "ui.map.evidence_overlay:EvidenceOverlay",
    "ui.ranking": "ui.findings.ranking",
    "ui.sample": "ui.setup.sample",
    "ui.scope": "ui.setup.scope",
    "ui.setup_dialog": "ui.setup.setup_dialog",
    "ui.spotlight": "ui.map.spotlight",
    "ui.vocabulary_names": "ui.setup.vocabulary_names",
}
_PREFIX = f"{__package__}."


class _OldPathLoader(Loader):
    """Gives the very module that a path has moved to, or the one that is still there, with the names that left it."""

    def __init__(self, path: str, loader: Loader | None) -> None:
        self._path = path
        self._loader = loader

    def __getattr__(self, name: str) -> object:
        return getattr(self._loader, name)

    def exec_module(self, module: ModuleType) -> None:
        if self._loader:
            self._loader.exec_module(module)
        else:
            sys.modules[module.__name__] = import_module(_PREFIX + MOVED[self._path])
        today = sys.modules[module.__name__]
        earlier = vars(today).get("__getattr__")

        def find(name: str) -> object:
            if f"{self._path}.{name}" in MOVED:
                return import_module(f"{_PREFIX}{self._path}.{name}")
            home, _, new_name = MOVED.get(f"{self._path}:{name}", "").partition(":")
            if home:
                return getattr(import_module(_PREFIX + home), new_name)
            if self._loader and self._path in MOVED and not name.startswith("__"):
                # A folder has taken the module's place. Its own modules must still be found.
                if not PathFinder.find_spec(name, today.__path__):
                    return getattr(import_module(_PREFIX + MOVED[self._path]), name)
            elif earlier:
                return earlier(name)
            raise AttributeError(f"module {module.__name__!r} has no attribute {name!r}")

        vars(today)["__getattr__"] = find


class _OldPathFinder(MetaPathFinder):
    package = __package__
    _paths = frozenset(old.partition(":")[0] for old in MOVED)

    def find_spec(self, name: str, path: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        old = name.removeprefix(_PREFIX)
        if old == name or old not in self._paths:
            return None
        parent = name.rpartition(".")[0]
        spec = PathFinder.find_spec(name, path) if sys.modules[parent].__name__ == parent else None
        if spec is None or spec.origin is None:  # a folder that an upgrade left behind has no origin
            return ModuleSpec(name, _OldPathLoader(old, None))
        spec.loader = _OldPathLoader(old, spec.loader)
        return spec


def install() -> None:
    """Takes the place of the finder of an earlier load, which QGIS leaves behind when it reloads the plugin."""
    others = [finder for finder in sys.meta_path if getattr(finder, "package", None) != __package__]
    sys.meta_path[:] = [_OldPathFinder(), *others]
