"""What Arizona asks of the ALI report beyond the rates."""

from dataclasses import replace

import pytest

from ng911_qa.reports.ali_report import accuracy_summary, write_ali_report
from ng911_qa.standards.profiles import load_profile
from support.samples import sample_dataset
from support.sketch import findings


@pytest.mark.parametrize(("standard", "is_asked"), [("arizona", True), ("nena-2", False)])
def test_a_low_rate_names_the_plan_and_esns_have_no_zeros(standard, is_asked, tmp_path):
    sample = sample_dataset(faults=True)
    settings = {**load_profile(standard).settings, "match_rate_percent": 100.0}
    data = replace(sample, profile=replace(sample.profile, settings=settings))
    write_ali_report(tmp_path / "ali.html", data)
    texts = (tmp_path / "ali.html").read_text(encoding="utf-8"), findings(data, "ali.match-rate")[0].message
    assert ["improvement plan is due within 30 days" in text for text in texts] == [is_asked] * 2
    assert any(esn.startswith("0") for esn in accuracy_summary(data)["zones"]["roads"]["esn"]) is not is_asked
