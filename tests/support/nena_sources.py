"""The standards' own texts, where they are at hand."""

import re

import pytest

from support.paths import SHARED_DATA

_FIELD_ROW = re.compile(
    r"(\w+) (M|C|O|Yes|No|Conditional) ([PEUDFNT]|TEXT|INTEGER|REAL|DATETIME) ?(?:\(?(\d+)[,\d]*\)?|-)(?: [PU-])?$"
)


def standard_text(file_name):
    path = SHARED_DATA.parent / "standards" / file_name
    if not path.exists():
        pytest.skip(f"../shared/standards/{file_name} is absent: the standards are not part of the repository")
    return path.read_text(encoding="utf-8")


def field_tables(file_name, first_field):
    """Each table of fields in a standard's text, as {name: (obligation, type, width)}, in the text's own codes."""
    tables = []
    for line in standard_text(file_name).splitlines():
        if tables and line.strip().startswith("Description:"):
            break  # the definitions follow the tables, and the appendices follow them
        if row := _FIELD_ROW.search(" ".join(line.split())):
            name, obligation, kind, width = row.groups()
            if name == first_field:
                tables.append({})
            if tables:
                tables[-1].setdefault(name, (obligation, kind, int(width) if width else None))
    return tables
