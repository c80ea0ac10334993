"""Analysed gathers as layers and as a report."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...figures import cdp as figures
from ...formats import schemas
from ...formats.columns.reflections import dix_fields, reflection_fields
from ...formats.crs import WGS84, transform
from ...geophysics.cdp.analysis import Analysis
from ...geophysics.cdp.layering import shared_error
from ...geophysics.cdp.picked import PickedAnalysis
from ...geophysics.cdp.spread import Spread
from ...geophysics.firn.ice import Ice
from ...geophysics.firn.mixing import density_from_velocity
from ...geophysics.firn.velocity_model import VelocityModel
from ..core.report import Report, with_error
from ..core.results import Layer

_SITES_IN_FULL = 4  # with more, the report draws the first alone
_STACKS = schemas.STACK.plus("site", "")


@dataclass(frozen=True)
class Site:
    name: str
    longitude: float
    latitude: float
    spread: Spread
    analysis: Analysis | PickedAnalysis

    @property
    def model(self) -> VelocityModel:
        return self.analysis.layering.model.at_site(self.name, self.longitude, self.latitude)


def _summary(site: Site, law: str, ice_m_us: float) -> dict[str, float | str]:
    """The mean density is that down to the last reflection, and follows from the mean velocity."""
    found, model, spread = site.analysis.layering, site.model, site.spread
    row: dict[str, float | str] = {
        "site": site.name,
        "surface_velocity_m_us": spread.surface_m_us,
        "surface_velocity_sd_m_us": spread.surface_sd_m_us,
        "flag": "" if found.picks else "no reflection",
    }
    if found.ice:
        row["ice_velocity_m_us"] = found.ice.velocity_m_us
        row["ice_velocity_sd_m_us"] = found.ice.velocity_sd_m_us
    if not found.picks:
        return row
    last_ns = found.picks.twtt_ns[~found.firn.outlier if found.firn else ...].max()
    row["sounded_depth_m"] = depth_m = float(model.depth_at(last_ns))
    if np.isfinite(model.density_kg_m3).all():
        mean_m_us = 2000 * (depth_m + np.r_[0, -model.depth_sd_at(np.array(depth_m))]) / last_ns
        mean, denser, top = density_from_velocity(
            np.r_[mean_m_us, spread.surface_m_us], law, ice_m_us
        )
        row["mean_density_kg_m3"], row["mean_density_sd_kg_m3"] = mean, denser - mean
        row["surface_density_kg_m3"] = top
    if found.firn:
        row["firn_correction_m"] = model.firn_correction_m
        row["firn_correction_sd_m"] = found.firn.correction_sd_m
        row["flag"] = "" if found.firn.resolved else "ice velocity assumed"
    return row


def _stack(site: Site) -> Layer:
    if not (isinstance(site.analysis, Analysis) and site.analysis.layering.measured):
        return Layer.of(_STACKS, {"twtt_ns": np.empty(0)})
    twtt_ns, amplitude = site.analysis.gather.twtt_ns, site.analysis.corrected()[1]
    columns = {"twtt_ns": twtt_ns, "depth_m": site.model.depth_at(twtt_ns), "amplitude": amplitude}
    return Layer.of(
        _STACKS, {"site": site.name, **{n: c[twtt_ns >= 0] for n, c in columns.items()}}
    )


def site_layers(sites: Sequence[Site], crs: str, law: str, prior: Ice) -> list[Layer]:
    """The velocity models, the reflections, the stacked traces, and a row for each site."""
    parts = []
    for site in sites:
        found = site.analysis.layering
        mixing = law, (found.ice or prior).velocity_m_us
        names = site.analysis.events if isinstance(site.analysis, PickedAnalysis) else ""
        reflections = {"site": site.name, "event": names, **reflection_fields(found, *mixing)}
        if found.picks:
            shared_m_us = found.picks.velocity_m_us * shared_error(site.spread, found.picks)
            reflections["shared_sd_m_us"] = shared_m_us
            reflections["velocity_sd_m_us"] = np.hypot(found.picks.velocity_sd_m_us, shared_m_us)
        point = transform(np.array([[site.longitude, site.latitude]]), WGS84, crs) if crs else None
        summary = {name: [value] for name, value in _summary(site, *mixing).items()}
        model = Layer.of_model(site.model, crs, **dix_fields(found, *mixing))
        parts.append(
            (
                model if found.measured else model.take(np.empty(0, int)),
                Layer.of(schemas.REFLECTIONS, reflections),
                _stack(site),
                Layer.of(schemas.GATHER_SITES, summary, point, crs),
            )
        )
    return [Layer.joined(layers) for layers in zip(*parts)]


def _report_site(report: Report, site: Site) -> None:
    analysis, found, spread = site.analysis, site.analysis.layering, site.spread
    offset_m = spread.offset_m
    numbers = {
        "Offsets": f"{len(offset_m)}, from {offset_m[0]:.2f} to {offset_m[-1]:.2f} m",
        "Surface wave": with_error(spread.surface_m_us, spread.surface_sd_m_us, "m/µs"),
        "Reflections": str(len(found.picks)),
    }
    if isinstance(analysis, Analysis):
        drift = with_error(analysis.gather.drift_ns, analysis.gather.drift_sd_ns, "ns")
        numbers["Drift of time zero, by the air wave"] = drift
    if found.ice:
        velocity = with_error(found.ice.velocity_m_us, found.ice.velocity_sd_m_us, "m/µs")
        numbers["Velocity in ice"] = velocity
    if found.firn:
        correction = with_error(found.model.firn_correction_m, found.firn.correction_sd_m, "m")
        numbers["Firn correction"] = correction
        scale = f"{found.firn.error_scale:.1f} (errors are scaled by it)"
        numbers["Misfit over the picks' own errors"] = scale
        if spread.setup.dip_sd_rad and found.firn.dip_rad is not None:
            dip_deg, sd_deg = np.degrees([found.firn.dip_rad.mean(), found.firn.dip_sd_rad])
            numbers["Mean dip of the layers, as fitted"] = with_error(dip_deg, sd_deg) + "°"
    report.numbers(site.name, numbers)
    subject = "the velocity in ice" if found.ice else "the last reflection's velocity"
    report.budget(subject, found.errors_m_us, "m/µs")
    if found.firn:
        report.budget("the firn correction", found.firn.correction_errors_m, "m")
    if isinstance(analysis, Analysis):
        caption = "The gather: as recorded, with the fitted curves, and corrected for moveout."
        report.figure(caption, figures.gather_figure, analysis)
        caption = "Velocity spectra with the picks and the path through them."
        report.figure(caption, figures.spectra_figure, analysis)
    else:
        caption = "The picked times, less each channel's delay, with their hyperbolas."
        report.figure(caption, figures.picked_figure, analysis)
    if not found.measured:
        return
    report.figure(
        "RMS and interval velocity against depth. In firn, the best hyperbola is faster than the "
        "RMS velocity.",
        figures.velocity_figure,
        found,
    )


def report_sites(
    report: Report, sites: Sequence[Site], summary: Layer, water_percent: tuple[float, float] | None
) -> None:
    if len(sites) > 1:
        models, caption = [one.model for one in sites], "Each site, down to its last reflection."
        report.figure(caption, figures.traverse_figure, models, summary["sounded_depth_m"])
    for site in sites if len(sites) <= _SITES_IN_FULL else sites[:1]:
        _report_site(report, site)
    if len(sites) > 1:
        rounded = {
            "Surface wave (m/µs)": ("surface_velocity_m_us", "surface_velocity_sd_m_us"),
            "Mean density (kg/m³)": ("mean_density_kg_m3", "mean_density_sd_kg_m3"),
            "Firn correction (m)": ("firn_correction_m", "firn_correction_sd_m"),
        }
        cells = [map(with_error, summary[value], summary[sd]) for value, sd in rounded.values()]
        rows = zip(summary["site"], summary["sounded_depth_m"].round(1), *cells)
        report.table("Sites", ["Site", "Sounded to (m)", *rounded], rows)
    if water_percent:
        report.numbers("Water", {"Content": with_error(*water_percent, "% by volume")})
        report.assume(
            "Water content takes the ice to hold no air, which would hide some. Set "
            "{ICE_TEMPERATURE} to 0 for temperate ice."
        )
    report.assume("Layers are plane, and the medium is isotropic.")
    if sites[0].spread.setup.dip_sd_rad:
        report.assume(
            "One antenna was fixed. If both moved, set {GATHER_KIND} to midpoint, which takes the "
            "dip out of the errors."
        )
