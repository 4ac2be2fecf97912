"""NumPy 1 on Windows makes 32-bit integers unless it is told otherwise, and a product of them overflows unseen."""

import ast

import pytest

from support.plugin_source import source_trees

PLATFORM_WIDTHS = {"int", "np.int_", "np.uint", "np.long", "np.ulong", "'int'"}
TYPED_METHODS = {"astype", "view", "sum", "cumsum"}


def is_whole_literal(node):
    node = node.operand if isinstance(node, ast.UnaryOp) else node
    if isinstance(node, (ast.List, ast.Tuple)):
        return all(map(is_whole_literal, node.elts))
    if isinstance(node, ast.ListComp):
        return is_whole_literal(node.elt)
    if isinstance(node, ast.Call):
        return ast.unparse(node.func) in ("len", "int")
    return isinstance(node, ast.Constant) and type(node.value) is int


def takes_the_default_width(call):
    name, given = ast.unparse(call.func), call.args
    method = name.rpartition(".")[2]
    if not (name.startswith("np.") or (method in TYPED_METHODS and "." in name)):
        return False
    if PLATFORM_WIDTHS & {ast.unparse(one) for one in (*given, *(keyword.value for keyword in call.keywords))}:
        return True
    if any(keyword.arg == "dtype" for keyword in call.keywords):
        return False
    if method in ("array", "asarray"):
        return len(given) == 1 and (is_whole_literal(given[0]) or isinstance(given[0], ast.ListComp))
    if method == "full":
        return len(given) == 2 and is_whole_literal(given[1])
    if method in ("repeat", "tile"):
        return is_whole_literal(given[0])
    if method in ("where", "select"):
        return len(given) > 1 and all(map(is_whole_literal, given[1:]))
    return method in ("arange", "cumsum", "cumprod")


def default_widths(tree):
    cast = {id(node.value) for node in ast.walk(tree) if isinstance(node, ast.Attribute) and node.attr == "astype"}
    calls = (node for node in ast.walk(tree) if isinstance(node, ast.Call) and id(node) not in cast)
    return [call for call in calls if takes_the_default_width(call)]


@pytest.mark.parametrize(
    ("unsafe", "safe"),
    [
        ("codes.astype(int)", "codes.astype(np.int64)"),
        ("np.zeros(3, dtype=int)", "np.zeros(3, dtype=bool)"),
        ("np.arange(size)", "np.arange(size, dtype=np.int64)"),
        ("np.cumsum(changes)", "np.cumsum(changes, dtype=np.int64)"),
        ("steps.cumsum()", "steps.cumsum(dtype=float)"),
        ("np.full(size, -1)", "np.full(size, np.nan)"),
        ("np.array([len(one) for one in parts])", "np.array([one.length for one in parts], float)"),
        ("np.where(is_odd, 1, -1)", "np.where(is_odd, 1, -1).astype(np.int64)"),
        ("np.repeat([0, 1], size)", "np.repeat(rows, 2)"),
    ],
)
def test_default_widths_are_recognized(unsafe, safe):
    assert (len(default_widths(ast.parse(unsafe))), default_widths(ast.parse(safe))) == (1, [])


def test_every_array_of_integers_names_its_width():
    """To mend one, give it `dtype=np.int64`, or the type that it really has."""
    trees = source_trees().items()
    assert [f"{path}:{call.lineno}: {ast.unparse(call)}" for path, tree in trees for call in default_widths(tree)] == []
