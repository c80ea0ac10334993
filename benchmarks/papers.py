"""Remake the four papers' numbers and figures from the product, and write docs/papers.md."""

import shutil
import sys
import warnings
from pathlib import Path

import numpy as np

import firnline
from firnline.formats.sample.survey import CRS
from firnline.geophysics.cores.decomp import decompose, mix
from firnline.geophysics.cores.synthetic import thin_layer_coefficient
from firnline.geophysics.firn.ice import ice_velocity_m_us
from firnline.geophysics.seismic.image_point import four_geophone_image
from firnline.geophysics.seismic.refraction import equivalent_layer_m
from firnline.geophysics.simulation.glacier import FRAME
from support import gathers, seismic

HEAD = """# The four papers, remade

Made by `benchmarks/run papers`. The papers' field records are not public, so **every input here is
simulated**. A row marked *recovered* had the published value put into a simulation that shares no
code with the method: it checks the method, not the value. A row marked *computed* follows from the
paper's own premises. Figures are of the same kind as the paper's, and mostly of the sample survey.
[Validation](validation.md) has the real data, and [Methods](methods.md) the references and the
reasons for each departure.
"""
GRIP = {"temperature_c": -31.7, "accumulation_m_we_a": 0.21, "surface_density_kg_m3": 367}
CORE = FRAME.longitude, FRAME.latitude


def drawn(outcome, number):
    return list(outcome.report.figures())[number]


def error(value, sd, digits=1):
    return f"{value:.{digits}f} ± {sd:.{digits}f}"


def dated_section(survey):
    """The sample's line from core to core, with its dated layers and the core's log beside it."""
    firn = firnline.firn_correction(survey / "density.csv")
    lines = firnline.process_radar(firnline.import_radar(survey / "traverse"), velocity_model=firn)
    picks = firnline.track_horizons(lines, target="layers", layer_count=5)
    log, given = survey / "core/dep.csv", {"location": CORE}
    tied = firnline.tie_radar(lines, log, velocity_model=firn, picks=picks, **given)
    given["velocity_model"] = tied
    depths = firnline.depth_convert(picks, velocity_model=tied)
    dated = firnline.date_horizons(depths, survey / "core/ages.csv", **given)
    return firnline.plot_section(lines, "sections", picks=dated, log=log, **given)[0]


def hempel(survey):
    firn, linear = (firnline.firn_correction(**GRIP, mixing=law) for law in ("looyenga", "linear"))
    velocity_m_ns, ice_m_us, _ = gathers.column(np.random.default_rng(0))
    velocity_m_ns = velocity_m_ns * 168.1 / ice_m_us
    depth_m, offset_m = np.array([130.0, 210, 345, 480, 590, 700, 802]), np.arange(10, 401, 5.0)
    times = {
        "event": np.repeat(depth_m.astype(str), len(offset_m)),
        "offset_m": np.tile(offset_m, len(depth_m)),
        "twtt_ns": np.hstack([gathers.reflection_ns(velocity_m_ns, z, offset_m) for z in depth_m]),
    }
    gather = firnline.cdp_velocity(times, gather_kind="midpoint", prior=firnline.Ice(169, 3))
    twtt_ns = 2000 * (depth_m + 3.5 - firn.firn_correction_m) / 168.1
    start = firnline.firn_correction(**GRIP, ice=firnline.Ice(169))
    layers = {"twtt_ns": twtt_ns, "depth_m": depth_m, "depth_sd_m": 0.5}
    fit = firnline.calibrate_velocity(layers, velocity_model=start)
    echoes = thin_layer_coefficient(np.linspace(0, 5, 501), "endless", 35, 168.1, 0.0018)
    by_cdp, by_core = (error(n.ice_velocity_m_us, n.ice_velocity_sd_m_us) for n in (gather, fit))
    by_law = [error(n.firn_correction_m, n.firn_correction_sd_m) for n in (firn, linear)]
    rows = [
        ("velocity in ice, from offsets to 400 m (m/µs)", "168.1 ± 0.5", by_cdp, "recovered"),
        ("the same, from seven layers in the core", "168.1", by_core, "recovered"),
        ("their common offset (m)", "3.5", error(fit.offset_m, fit.offset_sd_m), "recovered"),
        ("firn correction at GRIP, by Looyenga (m)", "11.6", by_law[0], "computed from climate"),
        ("the same, by the linear law", "10.9", by_law[1], "computed from climate"),
        ("greatest echo of an acid layer", "0.0009", f"{echoes.max():.4f}", "computed"),
        ("velocity at 300 bar (m/µs)", "168.4", f"{ice_velocity_m_us(-32, 300):.1f}", "computed"),
    ]
    figures = {
        "1": ("A thin layer's echo", drawn(firnline.synthetic_trace(survey / "core/dep.csv"), 1)),
        "2": ("RMS and interval velocity", drawn(gather, 1)),
        "3": ("Each layer's offset against the velocity", drawn(fit, 0)),
        "4": ("Density and the firn correction at GRIP", drawn(firn, 0)),
        "5": ("A radar line beside its core's log", dated_section(survey)),
        "6": ("Velocity against temperature", drawn(firn, 1)),
    }
    remark = "The paper's premise, that permittivity grows with density, gives no 168.4 m/µs."
    return rows, figures, remark


def travassos(survey):
    gather = firnline.cdp_velocity(survey / "cdp/cdp.DT1", mixing="maxwell_garnett")
    tied = firnline.dtw_tie(gather, survey / "density.csv")
    figures = {
        "2": ("The velocity spectra and their picks", drawn(gather, 1)),
        "3": ("The interval velocities", drawn(gather, 2)),
        "4": ("The two logs before and after the tie", drawn(tied, 0)),
        "5": ("Permittivity at the tied depths", drawn(tied, 1)),
    }
    return [], figures, "Its numbers and its Fig. 1 are of its own core and gather."


def roethlisberger(survey):
    breaks = seismic.reversed_line(seismic.FIRNS["exponential"])
    line = firnline.refraction(dict(zip(("shot_m", "geophone_m", "direct_s"), breaks)))
    corners_m = np.array([[0, 0, 0], [60, 0, 0], [60, 60, 0], [0, 60, 0.0]])
    path_m, ray = 5 * 60 * 2**0.5, np.array([0.36, 0.48, -0.8])
    image_m = corners_m.mean(axis=0) + path_m * ray
    found_m = four_geophone_image(corners_m, np.linalg.norm(corners_m - image_m, axis=1))
    found_m -= corners_m.mean(axis=0)
    turn = 60 * np.degrees(np.arccos(found_m @ ray / np.linalg.norm(found_m)))
    miss = 100 * abs(np.linalg.norm(found_m) / path_m - 1)
    layer_m = equivalent_layer_m(177.5 - 150, 3700, 4800, 6100)
    depth, rock = (line.bed_depth_m, line.bed_depth_sd_m), line.bed_velocity_m_s
    rows = [
        ("depth of the bed, by refraction (m)", "254 ± 12", error(*depth, 0), "recovered"),
        ("its dip (°)", "2.8", error(line.bed_dip_deg, line.bed_dip_sd_deg, 2), "recovered"),
        ("velocity in the gneiss (m/s)", "6000", f"{rock:.0f}", "recovered"),
        ("velocity in the ice (m/s)", "3810", f"{line['velocity_m_s'][-1]:.0f}", "recovered"),
        ("a hidden layer under 150 m of ice (m)", "43", f"{layer_m:.0f}"),
        ("four geophones at five diagonals: path off by", "0.5 % at most", f"{miss:.2f} %"),
        ("the same: direction off by", "9′ at most", f"{turn:.0f}′"),
    ]
    picked = firnline.pick_arrivals(survey / "seismic/reflection", crs=CRS)
    given = {"velocity_m_s": 3800, "dem": survey / "dem.tif"}
    points = firnline.bed_dip(picked.arrivals, picked.shots, **given)
    bed = firnline.grid_surface(bed_points=points, dem=given["dem"], cell_size_m=50)
    lines = firnline.import_radar(survey / "radar/across3.DT1")
    sections = firnline.cross_section(lines, surfaces=[bed], bed_points=points, dem=given["dem"])
    figures = {
        "2 and 3": ("First breaks, and velocity against depth", drawn(line, 0)),
        "4": ("A reflection record", drawn(picked, 0)),
        "5 and 6": ("The reflection points, with strike and dip", drawn(points, 1)),
        "7": ("A cross-section, with points projected along their strike", drawn(sections, 0)),
    }
    remark = (
        "The refraction line has no noise, so its errors are small. `refraction` also gives its "
        "depth as a point on the map, in `BED`. The paper's 43 m has rounded or unprinted inputs."
    )
    return [(*row, "computed")[:4] for row in rows], figures, remark


def wilhelms(survey):
    core = firnline.decomp(survey / "core/dep.csv", density=survey / "density.csv")
    random, count = np.random.default_rng(0), 114_720
    share = np.linspace(0.38, 0.99, count)
    firn = mix(share, random.lognormal(0, 0.7, count), 3.12)
    firn += firn.real * random.normal(0, 0.01, count)
    found = decompose(150 * np.linspace(0, 1, count), firn, 0.01 * np.conj(firn))
    failed, sd = np.isnan(found.density_kg_m3).sum(), np.nanmedian(core["density_sd_kg_m3"])
    rows = [
        ("samples that fail to invert, of 114,720", "121", str(failed), "made by the law itself"),
        ("usual error of the density (kg/m³)", "15", f"{sd:.0f}", "the sample's log"),
    ]
    figures = {
        "1": ("The firn's permittivity, and that of the ice in it", drawn(core, 1)),
        "3": ("A volcanic peak in firn", drawn(core, 2)),
    }
    remark = (
        "Its Fig. 2 maps where two densities give one permittivity. Such samples are `ambiguous`."
    )
    return rows, figures, remark


PAPERS = {
    "Hempel et al. 2000": hempel,
    "Travassos et al. 2022": travassos,
    "Röthlisberger 1955": roethlisberger,
    "Wilhelms 2005": wilhelms,
}


def main(docs):
    survey, parts = firnline.sample_survey("survey"), [HEAD.strip()]
    (docs / "images/papers").mkdir(parents=True, exist_ok=True)
    for title, remake in PAPERS.items():
        rows, figures, remark = remake(survey)
        table = [("what", "published", "Firnline", "how"), ("---",) * 4, *rows] if rows else []
        parts += [f"## {title}", "\n".join(f"| {' | '.join(row)} |" for row in table), remark]
        for number, (caption, figure) in figures.items():
            name = f"images/papers/{remake.__name__}_{number.split()[0]}.png"
            if isinstance(figure, Path):
                shutil.copy(figure, docs / name)
            else:
                figure.savefig(docs / name, dpi=75, pil_kwargs={"optimize": True})
            parts += [f"Fig. {number}. {caption}:", f"![{caption}]({name})"]
    (docs / "papers.md").write_text("\n\n".join(filter(None, parts)) + "\n", "utf-8")


if __name__ == "__main__":
    warnings.simplefilter("ignore", firnline.FirnlineWarning)
    main(Path(sys.argv[1]))
