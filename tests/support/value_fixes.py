"""Looks at fixes that set values, and applies them to a data set in memory."""

from dataclasses import replace

from ng911_qa.model.column import Column
from ng911_qa.model.dataset import Dataset
from ng911_qa.model.fix import SetValues


def changes(finding):
    """What its first fix writes to one feature, or None."""
    if not finding.fix:
        return None
    (edit,) = finding.fix.edits
    return dict(edit.values)


def values_of(fix):
    return {name: value for edit in fix.edits for name, value in getattr(edit, "values", {}).items()}


def with_fixes(data, fixes):
    edits = [edit for fix in fixes for edit in fix.edits if isinstance(edit, SetValues)]
    bindings = []
    for layer in data.layers:
        table = layer.binding.table
        changed = {}
        for edit in edits:
            for name, value in edit.values.items() if edit.feature.layer == layer.key else ():
                changed.setdefault(name, table.columns[name].tolist())[table.row_of(edit.feature.fid)] = value
        columns = {**table.columns, **{name: Column.of(values) for name, values in changed.items()}}
        bindings.append(replace(layer.binding, table=replace(table, columns=columns)))
    return Dataset.build(data.profile, bindings, now=data.now)


def with_table(data, **attributes):
    """The same data set with other attributes on its first layer's table."""
    first, *others = (layer.binding for layer in data.layers)
    return Dataset.build(data.profile, [replace(first, table=replace(first.table, **attributes)), *others])


def with_field(data, name, **attributes):
    """The same data set with another type or width for a field of its first layer."""
    fields = data.layers[0].table.fields
    return with_table(data, fields=tuple(replace(one, **attributes) if one.name == name else one for one in fields))
