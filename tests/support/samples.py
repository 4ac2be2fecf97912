"""The sample county and the real data, each read once for all the tests."""

import atexit
import shutil
import tempfile
from functools import cache
from importlib.util import find_spec

from ng911_qa.model.dataset import Dataset
from ng911_qa.model.vocabulary import Role
from ng911_qa.standards.recognition import Offered, recognize
from sample_county import generate

from .county_in_memory import dataset_in_memory
from .paths import shared_data

_CAMBRIDGE = {
    "roads": "centerlines_2015.geojson",
    "addresses": "address_points_2015.gpkg",
    "provisioning": "city_boundary.geojson",
    "fire": "fire_engine_districts.geojson",
    "law": "police_response_districts.geojson",
    "postal": "zip_codes.geojson",
}


@cache
def sample_county(faults=False):
    return generate(faults=faults)


def _written(county):
    folder = tempfile.mkdtemp(prefix="ng911-sample-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return county.write(folder)


@cache
def sample_files(faults=False):
    """Shared by the tests: copy them before an edit."""
    return _written(sample_county(faults))


@cache
def small_files():
    """A worn county, small enough to run every algorithm on many times."""
    return _written(generate(addresses=200, roads=240, fault_rate=0.1))


@cache
def files_of_several_towns():
    """Their streets share names."""
    return _written(generate(addresses=5000, roads=1000, fault_rate=0.05))


@cache
def sample_dataset(faults=False):
    """Read from its files, where there is GDAL to write them."""
    if find_spec("osgeo") is None:
        return dataset_in_memory(sample_county(faults))
    from ng911_qa.layers.reading.loading import Inputs, load_dataset

    files = sample_files(faults)
    return load_dataset(Inputs(dataset=str(files.dataset), msag=str(files.msag), ali=str(files.ali)))


@cache
def cambridge(*roles):
    """Cambridge's layers of those roles, or all six."""
    from ng911_qa.layers.reading.loading import read_tables

    folder = shared_data("cambridge")
    found = recognize([Offered(read_tables(folder / _CAMBRIDGE[role])[0], Role(role)) for role in roles or _CAMBRIDGE])
    return Dataset.build(found.profile, found.bindings, notes=found.notes)
