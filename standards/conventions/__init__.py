"""How an agency keeps its data. Rules judge a feature against that, and fixes write in it: `docs/conventions.md`."""

from .catalog import CONVENTIONS, ListedConvention, changed_conventions, listed_conventions
from .codes import ONE_WAY_WORDS, PARITY_WORDS, parity_word
from .declaration import Convention
from .numbering import EVEN_SIDE, NO_RANGE, RANGE_KIND, RANGES_RISE, SIDES_KEEP_PARITY, RangeKind, no_range_value
from .records import ID_FORM, NO_ID, RETIRED
from .setback import SETBACK
from .spelling import DIRECTIONALS, LETTER_CASE, STREET_TYPES, Case, WordForm, as_written, street_as_written

__all__ = [
    "CONVENTIONS",
    "DIRECTIONALS",
    "EVEN_SIDE",
    "ID_FORM",
    "LETTER_CASE",
    "NO_ID",
    "NO_RANGE",
    "ONE_WAY_WORDS",
    "PARITY_WORDS",
    "RANGES_RISE",
    "RANGE_KIND",
    "RETIRED",
    "SETBACK",
    "SIDES_KEEP_PARITY",
    "STREET_TYPES",
    "Case",
    "Convention",
    "ListedConvention",
    "RangeKind",
    "WordForm",
    "as_written",
    "changed_conventions",
    "listed_conventions",
    "no_range_value",
    "parity_word",
    "street_as_written",
]
