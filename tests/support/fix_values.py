"""What a fix would write."""


def values_of(fix):
    return {name: value for edit in fix.edits for name, value in getattr(edit, "values", {}).items()}
