from datetime import datetime

import numpy as np
import pytest
import shapely

from ng911_qa.model.dates import parse_moment
from ng911_qa.model.errors import InputError
from ng911_qa.model.files import replacing
from ng911_qa.model.plane import Plane, describe_crs
from ng911_qa.model.vocabulary import Meaning, Role
from support.geodesy import geodesic_distances
from support.sketch import county, feature, road


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:4979", "EPSG:3857", "EPSG:3420", "EPSG:26914+5703"])
def test_lengths_are_meters_on_the_ground_in_any_crs(crs):
    data = county(road("Main St", (0, 0), (300, 400)), crs=crs)
    assert data[Role.ROADS].placed.lengths[0] == pytest.approx(500, abs=0.01)


def test_the_plane_spans_the_antimeridian():
    lonlat = np.array([[179.999, 52.0], [-179.999, 52.0]])
    first, second = Plane.around(lonlat).from_crs(lonlat, "EPSG:4326")
    assert np.hypot(*(first - second)) == pytest.approx(geodesic_distances(lonlat[:1], lonlat[1:])[0], abs=0.01)


def test_a_crs_that_is_not_on_the_earth_is_no_crs():
    assert describe_crs('LOCAL_CS["Site grid",UNIT["metre",1]]') is None
    assert describe_crs("no such thing") is None


def test_an_invalid_polygon_is_checked_as_a_repaired_copy():
    data = county(feature("psap", "POLYGON((0 0, 100 100, 100 0, 0 100, 0 0))"))
    assert shapely.area(data[Role.PSAP].placed.geometry[0]) == pytest.approx(5000, rel=1e-4)


def test_expired_features_are_out_of_scope_unless_their_dates_are_wrong():
    roads = county(
        road("Gone St", id="gone", expires="2001-01-01"),
        road("Open St", id="open", expires="2999-01-01"),
        road("Muddled St", id="muddled", effective="2005-01-01", expires="2001-01-01"),
        road("Esri St", id="no date", expires="1899-12-30"),
    )[Role.ROADS]
    assert roads.text(Meaning.ID).tolist() == ["open", "muddled", "no date"]
    assert roads.out_of_scope == 1


@pytest.mark.parametrize(
    "text", ["2019-04-02T15:55:00Z", "2019/04/02 15:55:00.000", "4/2/2019 3:55 PM", "2019-04-02T10:55:00-05:00"]
)
def test_dates_are_read_into_utc(text):
    assert parse_moment(text) == datetime(2019, 4, 2, 15, 55)


def test_a_failed_write_leaves_the_earlier_file_and_nothing_else(tmp_path):
    def write_until_the_disk_is_full(target):
        with replacing(target) as draft:
            draft.write_text("half")
            raise OSError(28, "No space left on device")

    target = tmp_path / "report.html"
    target.write_text("earlier")
    with pytest.raises(InputError, match="No space left"):
        write_until_the_disk_is_full(target)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["earlier"]
