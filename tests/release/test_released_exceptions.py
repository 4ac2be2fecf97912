"""A finding that was accepted in the release stays accepted. Rules may be added, and false alarms dropped."""

import sqlite3
from contextlib import closing
from dataclasses import astuple

import pytest

from ng911_qa.layers.exception_store import read_exceptions
from release.describing import EXCEPTION_FILES, sample_findings, stored

# The sample's faults were planted, so few are false alarms. If many vanish, the rest prove too little.
LEAST_SHARE_REMAINING = 0.75
COLUMNS = "finding_id, rule, fingerprint, reason, author, accepted, expires, layer, feature_id, message"


def reported_then(exceptions):
    return stored(exceptions.replace("exceptions", "findings").replace(".gpkg", ".json"))


def features(finding):
    subject = finding["feature_id"] or f"{finding['role']}#{finding['source_fid']}"
    return subject, frozenset([subject, *(finding["related"] or "").split()])


def is_same_fault(then, now):
    """The same rule on the same feature, or on the same features with another of them first."""
    return then["id"] == now["id"] or (
        then["rule"] == now["rule"] and any(old == new for old, new in zip(features(then), features(now)))
    )


def remaining(then, now):
    return [finding for finding in now if any(is_same_fault(old, finding) for old in then)]


def no_longer_accepted(then, now):
    ids = {finding["id"] for finding in then}
    return [one for one in remaining(then, now) if one["status"] != "excepted" or one["id"] not in ids]


@pytest.mark.parametrize("name", EXCEPTION_FILES)
def test_every_exception_opens_whole(name, folder):
    with closing(sqlite3.connect(folder / name)) as file:
        written = file.execute(f"SELECT {COLUMNS} FROM ng911_exceptions").fetchall()
    opened = [astuple(one)[: len(written[0])] for one in read_exceptions(folder / name)]
    assert [tuple(value and str(value) for value in row) for row in opened] == written
    assert {row[0] for row in written} == {finding["id"] for finding in reported_then(name)}
    assert all(row[2] for row in written), "Without a fingerprint, an exception could never lapse."


@pytest.mark.parametrize(("name", "profile"), EXCEPTION_FILES.items())
def test_a_finding_that_remains_keeps_its_id_and_its_exception(name, profile, folder):
    then, now = reported_then(name), sample_findings(folder, profile, EXCEPTIONS=folder / name)
    assert no_longer_accepted(then, now) == []
    kept = remaining(then, now)
    assert len(kept) >= LEAST_SHARE_REMAINING * len(then)
    assert {one["rule"].partition(".")[0] for one in kept} == {one["rule"].partition(".")[0] for one in then}


@pytest.mark.parametrize("column", ["finding_id", "fingerprint"])
def test_another_id_or_a_lapsed_exception_is_noticed(column, folder):
    spoiled = folder / f"other_{column}.gpkg"
    spoiled.write_bytes((folder / "exceptions.gpkg").read_bytes())
    with closing(sqlite3.connect(spoiled)) as file, file:
        file.execute(f"UPDATE ng911_exceptions SET {column} = {column} || '0' WHERE rule = 'id.duplicate'")
    now = sample_findings(folder, EXCEPTIONS=spoiled, RULES="id")
    then = [{**one, "id": one["id"] + "0" * (column == "finding_id")} for one in reported_then("exceptions.gpkg")]
    assert "id.duplicate" in {one["rule"] for one in no_longer_accepted(then, now)}
