"""MSAG rows and ALI records for sketches, and files as telephone companies write them."""

import csv
import io
import zipfile
from dataclasses import replace
from html import escape

from ng911_qa.layers.reading.telephone_files import read_telephone_file
from ng911_qa.model.vocabulary import Role
from ng911_qa.standards.profiles import load_profile

from .sketch import feature


def msag(street, low, high, parity=None, **values):
    return feature("msag", full_street_name=street, from_number=low, to_number=high, parity=parity, **values)


def ali(number, street, **values):
    return feature("ali", number=number, full_street_name=street, **values)


def write_text(path, rows, separator=",", encoding="utf-8", line_end="\r\n", **options):
    text = io.StringIO()
    csv.writer(text, delimiter=separator, lineterminator=line_end, **options).writerows(rows)
    path.write_bytes(text.getvalue().encode(encoding))
    return path


def write_xlsx(path, **sheets):
    """As Excel does it: shared strings, numbers as numbers, and nothing for an empty cell or row."""
    strings = {}

    def cell(column, number, value):
        place = f"{chr(65 + column)}{number}"
        if isinstance(value, str):
            return f'<c r="{place}" t="s"><v>{strings.setdefault(value, len(strings))}</v></c>' if value else ""
        return f'<c r="{place}"><v>{value}</v></c>'

    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        links, entries = ['<Relationship Id="s" Type="x/sharedStrings" Target="sharedStrings.xml"/>'], []
        for index, (name, rows) in enumerate(sheets.items()):
            body = "".join(
                f'<row r="{number}">{"".join(cell(column, number, value) for column, value in enumerate(row))}</row>'
                for number, row in enumerate(rows, 1)
                if row
            )
            archive.writestr(f"xl/worksheets/{index}.xml", f"<worksheet><sheetData>{body}</sheetData></worksheet>")
            links.append(f'<Relationship Id="r{index}" Type="x/worksheet" Target="worksheets/{index}.xml"/>')
            entries.append(f'<sheet name="{name}" r:id="r{index}"/>')
        archive.writestr("xl/workbook.xml", f'<workbook xmlns:r="r"><sheets>{"".join(entries)}</sheets></workbook>')
        archive.writestr("xl/_rels/workbook.xml.rels", f"<Relationships>{''.join(links)}</Relationships>")
        items = "".join(f"<si><t>{escape(text)}</t></si>" for text in strings)
        archive.writestr("xl/sharedStrings.xml", f"<sst>{items}</sst>")
    return path


def read(path, role="ali", **field_map):
    return read_telephone_file(path, Role(role), replace(load_profile("local"), field_map={Role(role): field_map}))


def values_of(binding):
    return list(zip(*(binding.table.columns[name].tolist() for name in binding.names)))
