"""docs/algorithms.md"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from qgis.core import QgsProcessingParameterDefinition

from ng911_qa.processing.base import Algorithm, Category, DatasetAlgorithm
from ng911_qa.processing.provider import algorithm_classes

from .markdown import codes, link, page, prose, table

Row = list[str]

_HEADER = ("Name", "Kind", "Meaning")
_KINDS = {
    "source": "layer",
    "vector": "layer",
    "multilayer": "layers",
    "string": "text",
    "boolean": "true or false",
    "sink": "output layer",
    "fileDestination": "output file",
    "folderDestination": "output folder",
}
_INTRODUCTION = """\
The algorithms are in the Processing Toolbox under **NG9-1-1 QA**, and work in models, in batch mode and headless:

```sh
qgis_process run ng911:validate -- DATASET=county.gpkg REPORT=report.html FAIL_ON=error
```

```python
processing.run("ng911:validate", {"DATASET": "county.gpkg", "FINDINGS": "memory:"})
```

An output that would replace an input is refused. A canceled or failed write leaves the earlier file whole. An output
layer goes into an existing GeoPackage beside its other layers, under the file's name or the one in
`ogr:dbname='out.gpkg' table="findings" (geom)`. In a CSV file, text that a spreadsheet would run as a formula gets a
leading apostrophe."""
_VALIDATION_OUTPUTS = """\
## What a validation writes

| Field of `FINDINGS` | Meaning |
| --- | --- |
| `id` | The same from run to run while the fault stands |
| `rule`, `severity` | A code from the [rules](rules.md); `error`, `warning` or `notice` |
| `role`, `layer` | What the layer is for, and its name |
| `source_fid`, `feature_id` | The feature's ID in QGIS, and in the standard's ID field |
| `related` | The other features' IDs, separated by spaces; `roads#12` for one that has none |
| `field`, `value`, `street` | What the finding is about |
| `message`, `fix` | The fault and its likely cause; the likeliest fix |
| `addresses` | How many address points it affects |
| `status` | `open` or `excepted` |
| `cause` | Shared by the findings that one edit would clear, from run to run; its own `id` where it stands alone |

`AREAS` and the workbook have the same fields. See [the summary](automation.md#the-summary) for `SUMMARY`."""


def algorithms_page() -> str:
    order = list(Category)
    classes = sorted(algorithm_classes(), key=lambda one: (order.index(one.category), len(one.__mro__), one.key))
    algorithms = [_declared(one) for one in classes]
    shared = _rows(_declared(DatasetAlgorithm))
    index = ([link(one.key), one.group(), one.displayName()] for one in algorithms)
    blocks = ["# Algorithms", _INTRODUCTION, table(["`ng911:`", "Group", "Title"], index)]
    blocks += ["## Shared inputs", "Give a data set, single layers, or both.", table(_HEADER, shared)]
    blocks += [block for algorithm in algorithms for block in _section(algorithm, shared, algorithms)]
    return page([*blocks, _VALIDATION_OUTPUTS])


def _declared(algorithm_class: type[Algorithm]) -> Algorithm:
    algorithm = algorithm_class()
    algorithm.initAlgorithm()
    return algorithm


def _section(algorithm: Algorithm, shared: list[Row], others: Sequence[Algorithm]) -> Iterator[str]:
    yield f"## {algorithm.key}"
    rows = _rows(algorithm)
    parent = next((other for other in others if type(other) in type(algorithm).__bases__), None)
    yield from (prose(text) for text in algorithm.manual if parent is None or text not in parent.manual)
    if parent is not None and rows == _rows(parent):
        yield f"It has the inputs and outputs of {link(parent.key)}."
        return
    if all(row in rows for row in shared):
        yield "It takes the [shared inputs](#shared-inputs), and:"
        rows = [row for row in rows if row not in shared]
    yield table(_HEADER, rows)


def _rows(algorithm: Algorithm) -> list[Row]:
    results = [one for one in algorithm.outputDefinitions() if algorithm.parameterDefinition(one.name()) is None]
    return [
        *([f"`{one.name()}`", _kind(one), _meaning(one)] for one in algorithm.parameterDefinitions()),
        *([f"`{one.name()}`", "result", f"{one.description()}."] for one in results),
    ]


def _kind(parameter: QgsProcessingParameterDefinition) -> str:
    kind = codes(parameter.options()) if parameter.type() == "enum" else _KINDS.get(parameter.type(), parameter.type())
    default = parameter.defaultValue()
    if isinstance(default, (str, int, float)) and default != "":
        return f"{kind}; default `{str(default).lower() if isinstance(default, bool) else default}`"
    return kind if parameter.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional else f"{kind}; required"


def _meaning(parameter: QgsProcessingParameterDefinition) -> str:
    return f"{parameter.description()}. {parameter.help()}".strip()
