"""Two versions of a sketch, and sketches as files."""

from ng911_qa.layers.writing.containers import write_tables

from .sketch import SKETCH_CRS, county


def two_versions(earlier, current, profile="nena-2", crs=SKETCH_CRS, current_profile="nena-2"):
    """`profile` and `crs` are the earlier version's."""
    before = county(*earlier, profile=profile, crs=crs)
    return county(*current, profile=current_profile).with_earlier(
        before.profile, [one.binding for one in before.layers]
    )


def saved(path, *features, **options):
    write_tables(path, [layer.binding.table for layer in county(*features, **{"crs": "EPSG:4326", **options}).layers])
    return path
