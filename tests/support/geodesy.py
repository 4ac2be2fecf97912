"""Distances on the ellipsoid, to hold the plane against."""

import numpy as np
import pyproj


def geodesic_distances(first_lonlat, second_lonlat):
    if len(first_lonlat) == 1:
        return np.array([pyproj.Geod(ellps="WGS84").inv(*first_lonlat[0].tolist(), *second_lonlat[0].tolist())[2]])
    return np.asarray(pyproj.Geod(ellps="WGS84").inv(*first_lonlat.T, *second_lonlat.T)[2])
