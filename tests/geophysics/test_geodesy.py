import numpy as np
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from qgis.core import QgsDistanceArea, QgsPointXY

from firnline.geophysics.geodesy import LocalFrame


@given(st.floats(-180, 180), st.floats(-89.9, 89.9), st.floats(1, 359), st.floats(10, 5000))
def test_local_metres_and_azimuths_agree_with_geodesics(
    run, longitude, latitude, azimuth, distance_m
):
    direction = np.array([np.sin(np.radians(azimuth)), np.cos(np.radians(azimuth))])
    frame = LocalFrame(longitude, latitude)
    there = frame.unproject(distance_m * direction)
    assert frame.project(*there) == approx(distance_m * direction, abs=1e-6)
    earth = QgsDistanceArea()
    earth.setEllipsoid("WGS84")
    start, end = QgsPointXY(longitude, latitude), QgsPointXY(*map(float, there))
    assert earth.measureLine(start, end) == approx(distance_m, abs=2e-3)
    turn = frame.true_azimuth_deg(distance_m * direction, direction) - np.degrees(
        earth.bearing(end, start)
    )
    assert turn % 360 == approx(180, abs=1e-3)
