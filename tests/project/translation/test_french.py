"""What a user sees in French, and what must be the same as in English."""

import json
from concurrent.futures import ThreadPoolExecutor

import pytest
from qgis.core import QgsSettings

from ng911_qa.layers.reading.loading import Inputs, load_dataset
from ng911_qa.layers.translation import language_of
from ng911_qa.model.finding import Status
from ng911_qa.model.language import ENGLISH, figure, tr
from ng911_qa.plugin import Plugin
from ng911_qa.reports.validation_report import summary_of
from ng911_qa.rules.catalog import select_rules
from ng911_qa.rules.engine import run_rules
from ng911_qa.rules.exceptions import accept, apply_exceptions
from ng911_qa.ui.controller import DockController
from support.installed_plugin import UserProfile
from support.samples import sample_files
from support.sketch import box, county, point, road
from support.window import Window, wait_until


def faulty_sample():
    """Read anew for each language, because a data set keeps what was derived from it."""
    files = sample_files(faults=True)
    return load_dataset(Inputs(dataset=str(files.dataset), msag=str(files.msag), ali=str(files.ali)))


def unnamed_polygons():
    nameless = {"id": None, "display_name": None, "agency_id": None}
    return county(
        road("Main St", (0, 0), (400, 0), left=(1, 99), right=(2, 98)),
        point(51, "Main St", (200, 80)),
        box("fire", -100, -100, 500, 50, **nameless),
        box("fire", -100, 50, 500, 200, **nameless),
    )


@pytest.fixture(scope="module")
def english_run():
    return run_rules(faulty_sample())


@pytest.fixture(scope="module")
def french_run(in_french):
    with in_french():
        return run_rules(faulty_sample())


@pytest.mark.parametrize("locale", ["fr", "fr_CA", "fr_FR", "fr-BE"])
def test_every_french_locale_gets_the_translation(locale):
    language = language_of(locale)
    assert (language.tag, language.translate("Layers and fields…")) == ("fr-CA", "Couches et champs…")


@pytest.mark.parametrize("locale", ["en_US", "de", "fi", "C", ""])
def test_other_locales_get_english(locale):
    assert language_of(locale) is ENGLISH


def test_the_plugin_follows_qgis_until_it_is_unloaded():
    settings = QgsSettings()
    settings.setValue("locale/overrideFlag", True)
    settings.setValue("locale/userLocale", "fr")
    try:
        plugin = Plugin(None)
    finally:
        settings.remove("locale")
    shown = tr("Check")
    plugin.unload()
    assert (shown, tr("Check")) == ("Vérifier", "Check")


def test_worker_threads_get_the_translation(french):
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(tr, ["Check", "Fix", "Not ours"] * 50)) == ["Vérifier", "Corriger", "Not ours"] * 50


def test_quantities_are_written_in_french_and_house_numbers_are_left_alone(french):
    text = tr("{street}: {spans} on {length} makes {density:,.0f} addresses a mile.")
    assert text.format(street="St. Paul, Route 1.5", spans="1000–12000", length="9", density=1234.4) == (
        "St. Paul, Route 1.5\xa0: 1000–12000 sur 9 donne 1\xa0234 adresses par mille."
    )
    assert figure(1234.5, ",.2f") == "1\xa0234,50"


def test_a_finding_and_a_skipped_rule(french):
    result = run_rules(county(road("Main St", left=(99, 1), right=(2, 98))), select_rules("range.descending,address"))
    (finding,) = result.findings
    assert "la plage de gauche 99–1 est décroissante" in finding.message
    assert finding.fix.title == "Permuter le début et la fin de 99–1"
    assert result.outcomes["address.duplicate"].reason == "aucune couche de points d’adresse"


def test_no_rule_crashes_and_every_message_is_translated(english_run, french_run):
    assert [outcome.traceback for outcome in french_run.outcomes.values() if outcome.crashed] == []
    assert len({finding.rule for finding in french_run.findings}) > 30
    assert {one.message for one in french_run.findings} & {one.message for one in english_run.findings} == set()


def test_findings_differ_only_in_their_words(english_run, french_run):
    def facts(result):
        return {
            one.id: (one.rule, one.severity, one.field, one.value, one.lonlat, [fix.safe for fix in one.fixes])
            for one in result.findings
        }

    assert facts(french_run) == facts(english_run)


def test_the_summary_differs_only_in_its_words(english_run, french_run, in_french):
    def facts(result):
        summary = summary_of(result)
        rules = {code: {**rule, "reason": "reason" in rule} for code, rule in summary["rules"].items()}
        return {**summary, "rules": rules, "notes": len(summary["notes"])}

    with in_french():
        french = facts(french_run)
    assert french == facts(english_run)


def test_exceptions_made_in_english_hold_in_french(english_run, french_run, in_french):
    assert any(finding.value.endswith((" odd", " even")) for finding in english_run.findings)
    exceptions = [accept(english_run.data, finding, "Known", "Editor") for finding in english_run.findings]
    with in_french():
        assert {one.status for one in apply_exceptions(french_run, exceptions).findings} == {Status.EXCEPTED}


def test_an_exception_holds_where_a_polygon_is_called_by_its_place(in_french):
    rules = select_rules("address.misroute")
    english = run_rules(unnamed_polygons(), rules)
    exception = accept(english.data, english.findings[0], "Known", "Editor")
    with in_french():
        (finding,) = apply_exceptions(run_rules(unnamed_polygons(), rules), [exception]).findings
    assert "le polygone situé à" in finding.message
    assert finding.status is Status.EXCEPTED


def test_the_dock_fits_350_pixels(french):
    controller = DockController(Window())
    controller.install()
    controller.action.trigger()
    try:
        wait_until(lambda: controller.dock.session.is_idle)
        assert controller.dock.commands.check.text() == "Vérifier"
        assert controller.dock.minimumSizeHint().width() <= 350
    finally:
        controller.remove()


def test_an_installed_zip_speaks_french_under_qgis_process(tmp_path):
    user = UserProfile(tmp_path)
    user.install_zip()
    settings = tmp_path / "profiles" / "default" / "QGIS" / "QGIS3.ini"
    settings.parent.mkdir()
    settings.write_text("[PythonPlugins]\nng911_qa=true\n[locale]\noverrideFlag=true\nuserLocale=fr_CA\n")
    dataset, report = sample_files(faults=True).dataset, tmp_path / "report.html"
    run = user.qgis_process("run", "ng911:validate", "--json", "--", f"DATASET={dataset}", f"REPORT={report}")
    assert run.returncode == 0, run.stderr
    answer = json.loads(run.stdout)
    assert answer["algorithm_details"]["name"] == "Valider (toutes les vérifications)"
    assert answer["results"]["ERRORS"] > 0
    page = report.read_text(encoding="utf-8")
    assert '<html lang="fr-CA">' in page
    assert "<h1>Rapport de validation</h1>" in page
    assert "Des plages d’adresses se chevauchent" in page
