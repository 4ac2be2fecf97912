"""The files in i18n/ against the source, and the tool that keeps them so."""

import ast
import re
import shutil

import pytest

from ng911_qa.layers.translation import language_of
from ng911_qa.rules.catalog import all_rules
from ng911_qa.rules.requirement_names import NAMES
from plugin_zip import ROOT, shipped_files
from translations.catalog import Catalog, Message, catalogs, path_of
from translations.extraction import source_texts, texts_in_python, texts_in_template

needs_lrelease = pytest.mark.skipif(not shutil.which("lrelease"), reason="Qt's lrelease is not installed")
each_catalog = pytest.mark.parametrize("catalog", catalogs(), ids=lambda catalog: catalog.language)


@pytest.fixture(scope="module")
def texts():
    return source_texts()


def test_french_has_every_text_of_the_source_and_no_other(texts):
    catalog = Catalog.read(path_of("fr"))
    assert {message.source for message in catalog.messages} == set(texts), "Run: make translations-extract"
    assert catalog.wanting() == []
    assert "language model" in catalog.credit


@each_catalog
def test_the_compiled_file_is_current(catalog):
    language = language_of(catalog.language)
    stale = [
        one.source for one in catalog.messages if one.finished and language.translate(one.source) != one.translation
    ]
    assert stale == [], "Run: make translations-compile"


@each_catalog
def test_a_translation_keeps_the_placeholders_and_the_names_that_users_type(catalog):
    typed = re.compile(r"\b[A-Za-z]+_[A-Za-z_]+\b|\*\.\w+")
    for one in catalog.messages:
        if one.finished:
            assert one.fits, one.source
            assert set(typed.findall(one.source)) <= set(typed.findall(one.translation)), one.source


def test_every_rule_s_texts_and_needs_are_extracted(texts):
    for rule in all_rules():
        assert {rule.title, rule.why, rule.how} <= texts.keys(), rule.code
        missing = {need[1] if isinstance(need, tuple) else need for need in rule.needs}
        assert missing - {"msag", "ali"} <= NAMES.keys(), rule.code


def test_no_text_is_put_together_before_it_is_translated_or_translated_on_import():
    def misuses(node, is_in_function):
        is_tr = isinstance(node, ast.Call) and getattr(node.func, "id", "") == "tr"
        if is_tr and (not is_in_function or isinstance(node.args[0], (ast.JoinedStr, ast.BinOp, ast.IfExp))):
            yield node.lineno
        for child in ast.iter_child_nodes(node):
            yield from misuses(child, is_in_function or isinstance(node, (ast.FunctionDef, ast.Lambda)))

    assert list(misuses(ast.parse('A = tr("a")\ndef f():\n tr("b")\n tr(f"{c}")'), False)) == [1, 4]
    for name in (name for name in shipped_files(ROOT) if name.endswith(".py")):
        source = (ROOT / name).read_text(encoding="utf-8")
        assert "tr(" not in source or list(misuses(ast.parse(source), False)) == [], name


def test_what_is_extracted():
    python = """
NAME = translatable("First")
@rule("a.b", title="Title", why="Why " "not", how="How", reach="no")
def check():
    "A docstring"
    return f"{tr('Inner')}", tr("“{x}” – …").format(x="no"), tr(NAME), other("no")
"""
    assert texts_in_python(python) == ["First", "Title", "Why not", "How", "Inner", "“{x}” – …"]
    template = """{# tr("no") #}<p title="{{ tr('One') }}">{{ tr("{n} two").format(n=1) }} {{ tr(name) }} tr("no")"""
    assert texts_in_template(template) == ["One", "{n} two"]


@pytest.mark.parametrize(
    ("translation", "fits"),
    [("{b} et {a:,}", True), ("{a} et {b}", False), ("{a:,}", False), ("{a:,} {b} {c}", False), ("{a:,} {b", False)],
)
def test_placeholders_may_only_move(translation, fits):
    assert Message("{a:,} and {b}", "a.py", translation).fits is fits


def test_a_merge_keeps_translations_and_drops_obsolete_texts(tmp_path):
    kept = Message("<Kept> & “so” ", "old.py", "<Gardé> & « ainsi » ", True, "A note")
    catalog = Catalog(tmp_path / "ng911_qa_fr.ts", "fr", "Someone", [Message("Gone", "a.py", "Parti", True), kept])
    catalog.merge({"New": "a.py", kept.source: "b.py"})
    catalog.write()
    again = Catalog.read(catalog.path)
    assert again == catalog
    assert again.messages == [Message("New", "a.py"), Message(kept.source, "b.py", kept.translation, True, "A note")]


@needs_lrelease
def test_a_new_language_shows_what_is_finished_and_english_for_the_rest(tmp_path):
    messages = [Message("“Road” …", "a.py"), Message("Draft", "a.py", "Borrador"), Message("Other", "a.py")]
    catalog = Catalog(tmp_path / "ng911_qa_es.ts", "es", "", messages)
    assert catalog.fill({messages[0].key: "«Vía» …", "nokey": "Nada"}) == ["nokey"]
    catalog.write()
    catalog.compile()
    spanish = language_of("es_MX", tmp_path)
    assert [spanish.translate(one.source) for one in messages] == ["«Vía» …", "Draft", "Other"]
    assert (spanish.tag, spanish.decimal) == ("es", ",")


def test_a_translation_that_would_crash_is_not_compiled(tmp_path):
    catalog = Catalog(tmp_path / "ng911_qa_es.ts", "es", "", [Message("On {street}", "a.py", "En {calle}", True)])
    catalog.write()
    with pytest.raises(SystemExit, match=r"On \{street\}"):
        catalog.compile()
    assert not catalog.path.with_suffix(".qm").exists()
