"""Converts sketches and samples, and reads the results."""

from ng911_qa.model.dataset import Dataset
from ng911_qa.model.layer import Binding
from ng911_qa.operations.conversion.converter import convert
from ng911_qa.standards.profiles import parse_profile

AGENCY = "constants: {discrepancy_agency: gis.example.org}\n"


class Converted:
    def __init__(self, sources, standard, profile_text=AGENCY, **options):
        profile = parse_profile(profile_text or "format: 1", standard)
        self.result = convert(sources if isinstance(sources, list) else [sources], profile, **options)
        self.data = Dataset.build(profile, [Binding.by_name(table, spec) for table, spec in self.result.layers])

    def table(self, role):
        return next(table for table, spec in self.result.layers if spec.role == role)

    def values(self, role, *names):
        """Every feature's, in scope or not: plain values for one field, tuples for several."""
        columns = [self.table(role).columns[name].tolist() for name in names]
        return columns[0] if len(names) == 1 else list(zip(*columns))

    def losses(self, kind):
        return {
            (loss.field or loss.target_field or loss.layer, loss.value)
            for loss in self.result.losses
            if loss.kind == kind
        }
