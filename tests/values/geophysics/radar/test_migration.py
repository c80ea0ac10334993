"""Migration of planes, and its margins and pauses."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.firn.velocity_model import VelocityModel
from firnline.geophysics.radar import migration
from firnline.geophysics.radar.migration import phase_shift, stolt
from firnline.geophysics.radar.traces import Traces
from support.sections import pulse, section

TIME_NS = 2.0 * np.arange(900)


def test_an_echo_moves_sideways_by_its_range_at_most():
    def read(start, stop):
        asked.append((start, stop))
        return values[start:stop]

    own, asked = section(count=200, samples=501, spacing_m=4), []
    values = own.amplitude[:]
    found = migration.migrate_stolt(replace(own, amplitude=Traces(values.shape, read)), 160)
    trace = found.amplitude[100:101][0]
    # 1000 ns reach 80 m, which is 20 traces, and 16 more are read for safety.
    assert asked == [(100 - 36, 101 + 36)]
    assert trace == approx(migration.stolt(values[64:137], 2, 4, 160)[36], abs=0.005)


@pytest.mark.parametrize("rows", [np.s_[:], np.s_[3:5], np.s_[8:14], np.s_[13:30]])
def test_each_stretch_is_migrated_alone_with_a_margin(rows):
    own = section(count=30, samples=60, distance_m=np.arange(30) + 99.0 * (np.arange(30) // 10))
    alone = [migration.stolt(part, 2, 1, 160) for part in np.split(own.amplitude[:], 3)]
    assert migration.migrate_stolt(own, 160).amplitude[rows] == approx(np.vstack(alone)[rows])


@pytest.mark.parametrize("start_ns", [0, 150])
@pytest.mark.parametrize("method", ["stolt", "phase_shift"])
def test_a_dipping_plane_steepens_by_the_migrators_equation(method, start_ns):
    along_m, sine = np.arange(200) / 2, 0.4
    time_ns = 200 + 2 * sine * along_m / 0.17
    own = section((time_ns - start_ns, 1), count=200, samples=400, spacing_m=0.5, noise=0)
    own = replace(own, twtt_ns=own.twtt_ns + start_ns)
    if method == "stolt":
        found = migration.migrate_stolt(own, 170)
    else:
        # The last step in velocity hands the wavefield on from one method to the other.
        velocity = np.r_[170.9, 170.9, 169.5, 169.5]
        model = VelocityModel.from_velocity(np.r_[0, 25, 25.1, 90], velocity, 0 * velocity)
        found = migration.migrate_phase_shift(own, model)
    expected = pulse(own.twtt_ns * np.sqrt(1 - sine**2) - time_ns[40:120, None])
    assert np.abs(found.amplitude[40:120] - expected).max() < 0.15


@pytest.mark.parametrize("start_ns", [0, 60])
def test_migration_leaves_level_layers_as_they_are(start_ns):
    traces = np.tile(pulse(TIME_NS[:200] - 80) + 0.5 * pulse(TIME_NS[:200] - 300), (300, 1))
    velocity = np.interp(TIME_NS[:200], (0, 150), (220, 170))
    for found in (
        stolt(traces, 2, 1, 170, start_ns),
        phase_shift(traces, 2, 1, velocity, start_ns),
    ):
        assert found[150] == approx(traces[0], abs=0.02)


@pytest.mark.parametrize("air_samples", [0, 90])
def test_the_phase_shift_is_gazdags_sum_taken_a_sample_at_a_time(air_samples):
    apex_ns = np.c_[[120, 260, 420]][..., None]
    echoes = pulse(TIME_NS[:300] - np.hypot(apex_ns, 9 * (np.c_[:64] - 32)))
    traces = (echoes * np.hanning(64)[:, None]).sum(axis=0)
    velocity = np.interp(TIME_NS[:300], (0, 400), (230, 170))
    velocity[:air_samples] = 300
    field = np.fft.fft(np.fft.rfft(traces, 1200), 256, axis=0) / 600
    omega, k = 2 * np.pi * np.fft.rfftfreq(1200, 2), 2 * np.pi * np.fft.fftfreq(256)[:, None]
    image = []
    for half_m_ns in velocity / 2000:
        image.append(np.fft.ifft(field.sum(axis=1)).real[:64])
        squared = omega**2 - (half_m_ns * k) ** 2
        field = field * np.exp(2j * np.sqrt(np.abs(squared))) * (squared >= 0)
    expected = np.transpose(image)
    assert np.abs(phase_shift(traces, 2, 1, velocity) - expected).max() < 0.02 * expected.max()
