"""Random tables as programs write them, some with damage, and what Firnline makes of each.

`python -m support.written_tables 100000`, in `tests`, counts the outcomes of so many.
"""

import csv
import io
import re
import sys
import tempfile
from collections import Counter
from importlib.util import find_spec
from pathlib import Path

import numpy as np

import firnline
from firnline.geophysics.feedback import Transcript, listening

MEASURED = {  # the range of the first value, and the greatest step
    "x": (3e5, 7e5, 20),
    "y": (5e6, 8e6, 20),
    "lon": (-170, 170, 0.01),
    "lat": (-80, 80, 0.01),
    "depth_m": (0.1, 3, 1),
    "thickness (m)": (20, 3000, 9),
    "Ice Age [ka]": (0, 50, 0.5),
    "density_kg_m3": (300, 800, 4),
    "bed elevation": (-1400, 900, 15),
    "twtt_s": (1e-7, 4e-5, 1e-8),
}
LABELS = [["A", "B"], ["L1", "L2"], ["Line 1", "Line 2"], ["north, upper", "b"], ["Ö;1", "x"]]


def pick(rng, *options):
    return options[rng.integers(len(options))]


def random_table(rng, with_text):
    count, columns = int(pick(rng, 2, 4, 8, 30, 60)), {}
    for name in rng.permutation(list(MEASURED))[: rng.integers(2, 7)].tolist():
        low, high, step = MEASURED[name]
        values = rng.uniform(low, high) + np.cumsum(rng.uniform(-0.3, 1, count) * step)
        columns[name] = values.round(max(int(rng.integers(0, 4) - np.log10(step)), 0))
        if count > 4 and len(columns) > 1 and rng.random() < 0.15:
            columns[name][rng.random(count) < 0.1] = np.nan
    items = list(columns.items())
    if with_text and rng.random() < 0.5:
        labels = np.repeat(pick(rng, *LABELS), count // 2).astype(object)
        items.insert(pick(rng, 0, 0, 1, len(items)), ("line", labels))
    return dict(items)


def cells_of(table, spell, blank, quote=str):
    return [
        [quote(c) if isinstance(c, str) else blank if c != c else spell(c) for c in row]
        for row in zip(*(column.tolist() for column in table.values()))
    ]


def by_csv(table, rng):
    separator, comma = pick(
        rng, (",", 0), (";", 0), (";", 1), ("\t", 0), ("\t", 1), ("|", 0), (",", 1)
    )
    rows = cells_of(table, lambda v: repr(v).replace(".", ".,"[comma]), pick(rng, "", "nan"))
    quoting = pick(rng, csv.QUOTE_MINIMAL, csv.QUOTE_ALL)
    csv.writer(text := io.StringIO(), delimiter=separator, quoting=quoting).writerows(
        [table, *rows]
    )
    return text.getvalue(), separator


def by_savetxt(table, rng):
    separator = pick(rng, " ", " ", ",", ", ", "\t", ";", "  ")
    header = pick(rng, separator, separator, " ", ", ", "\t").join(table)
    np.savetxt(
        text := io.StringIO(),
        np.column_stack(list(table.values())),
        pick(rng, "%.18e", "%.12g", "%.13f", "%24.13f", "%-22.12g"),
        separator,
        header=pick(rng, "", "", "Survey of 2026, second day\n") + header,
        comments=pick(rng, "# ", "# ", "#", "% ", ""),
    )
    return text.getvalue(), separator


def by_pandas(table, rng):
    import pandas as pd

    frame, index = pd.DataFrame(table), bool(rng.integers(2))
    if rng.random() < 0.25:
        return frame.to_string(index=index, float_format="{:.12g}".format, na_rep="NaN") + "\n", " "
    separator, mark = pick(rng, ",.", ";,", ";.", "\t.", "\t,", " .")
    blank = pick(rng, "", "NaN")
    return frame.to_csv(sep=separator, decimal=mark, index=index, na_rep=blank), separator


def by_gdal(table, rng):
    from osgeo import gdal, ogr

    word, separator = pick(rng, ("COMMA", ","), ("SEMICOLON", ";"), ("TAB", "\t"), ("SPACE", " "))
    options = [
        f"SEPARATOR={word}",
        f"STRING_QUOTING={pick(rng, 'IF_NEEDED', 'IF_AMBIGUOUS', 'ALWAYS')}",
    ]
    book = ogr.GetDriverByName("CSV").CreateDataSource(path := "/vsimem/table.csv")
    layer = book.CreateLayer("table", options=options)
    for name in table:
        layer.CreateField(ogr.FieldDefn(name, ogr.OFTString if name == "line" else ogr.OFTReal))
    for row in cells_of(table, float, None):
        feature = ogr.Feature(layer.GetLayerDefn())
        for number, cell in enumerate(row):
            feature.SetField(number, cell)
        layer.CreateFeature(feature)
    del feature, layer, book
    file = gdal.VSIFOpenL(path, "rb")
    text = gdal.VSIFReadL(1, 10**6, file).decode()
    gdal.VSIFCloseL(file)
    gdal.Unlink(path)
    return text, separator


def like_r(table, rng):
    """write.table, write.csv and write.csv2, with or without row names."""
    separator, mark = pick(rng, " .", "\t.", ",.", ";,")
    rows = cells_of(table, lambda v: f"{v:.15g}".replace(".", mark), "NA", '"{}"'.format)
    names = [f'"{name}"' for name in table]
    if rng.random() < 0.6:
        names = ['""'] * (separator in ",;") + names
        rows = [[f'"{n}"', *row] for n, row in enumerate(rows, 1)]
    return "".join(separator.join(row) + "\n" for row in (names, *rows)), separator


def like_matlab(table, rng):
    """save -ascii -double, dlmwrite and fprintf, under a comment."""
    form, separator = pick(
        rng, ("{:25.16e}", ""), ("{:25.16e}", "\t"), ("{:.12g}", ","), ("{:20.12g}", " ")
    )
    rows = cells_of(table, form.format, "NaN".rjust(len(form.format(0))))
    header = "% " + pick(rng, "  ", ", ").join(table)
    return "".join(line + "\n" for line in (header, *map(separator.join, rows))), separator


def like_excel(table, rng):
    """With a title, empty cells at the right and below, and perhaps grouped thousands."""
    separator, mark, group = pick(rng, ",.,", ";,.", ";, ", ";.'", "\t.,", "\t,\u202f")
    form = pick(rng, "{:.12G}", "{:,.12G}").format
    signs = str.maketrans({".": mark, ",": group})
    rows = [
        list(table),
        *cells_of(table, lambda v: form(v).translate(signs), pick(rng, "", "#N/A")),
    ]
    above = pick(rng, [], [], [["Survey of May 2026"], []], [["2026"]])
    width = len(table) + pick(rng, 0, 0, 2)
    rows = [(row + [""] * width)[:width] for row in above + rows + [[]] * pick(rng, 0, 2)]
    csv.writer(text := io.StringIO(), delimiter=separator).writerows(rows)
    hint = f"sep={separator}\n" * (rng.random() < 0.1 and separator != "\t")
    return hint + text.getvalue(), separator


WRITERS = [by_csv, by_savetxt, like_r, like_matlab, like_excel]
WRITERS += [by_pandas] * bool(find_spec("pandas")) + [by_gdal] * bool(find_spec("osgeo"))
DAMAGES = ["none"] * 7 + [
    "cell lost",
    "cell blanked",
    "cell added",
    "cut",
    "hidden",
    "header again",
    "other header",
]
_NUMBER = r"[\s\"]*-?\d[-+\d.,'eE\s\"]*"


def damaged(text, separator, table, damage, rng):
    """The text, and the row of the table that is damaged, if any, with its line."""
    lines, count = text.splitlines(), len(next(iter(table.values())))
    last = max(n for n, line in enumerate(lines) if re.search(r"\d", line))
    row = count - 1 if damage == "cut" else int(rng.integers(1, count))
    at = last - (count - 1 - row)
    line, header = lines[at], lines[last - count]
    cells = re.finditer(f'"[^"]*"|[^{separator.strip(" ") or " "}]+', line)
    numbers = [cell for cell in cells if re.fullmatch(_NUMBER, cell[0])]
    if damage == "none" or count < 8 or len(numbers) < 2:
        return text, "none", None, None
    start, stop = pick(rng, *numbers).span()
    if damage == "cut":
        return (
            "\n".join(
                [*lines[:at], line[: rng.integers(len(line) - len(line.lstrip()) + 1, len(line))]]
            ),
            damage,
            row,
            at + 1,
        )
    lines[at] = {
        "cell lost": line[: max(start - 1, 0)] + line[stop + (start == 0) :],
        "cell blanked": line[:start] + " " * (stop - start) + line[stop:],
        "cell added": line[:stop] + (separator or " ") + line[start:],
        "hidden": "#" + line,
        "header again": f"{header}\n{line}",
        "other header": f"{header.replace(next(iter(table)), 'h_ft', 1)}\n{line}",
    }[damage]
    return "\n".join(lines) + "\n", damage, row, at + 1


def _read(path, table):
    found = firnline.read_table(path)
    if not set(table) <= set(found.names):
        return None
    at = list(found.names).index
    return {n: found.cells(at(n)) if n == "line" else found.raw_numbers(at(n)) for n in table}


def _equal(found, table, left_out=None, skipped=None):
    def same(name):
        ours = found[name][np.arange(len(found[name])) != skipped]
        theirs = table[name][np.arange(len(table[name])) != left_out]
        if name == "line" or len(ours) != len(theirs):
            return list(ours) == list(theirs)
        return np.allclose(ours, theirs, 1e-9, 1e-13, equal_nan=True)

    return all(map(same, table))


def outcome(seed, folder):
    """The writer, the damage, and what came of it. An outcome in capitals is a failure."""
    rng = np.random.default_rng(seed)
    writer = pick(rng, *WRITERS)
    table = random_table(rng, writer not in (by_savetxt, like_matlab))
    text, damage, row, line = damaged(*writer(table, rng), table, pick(rng, *DAMAGES), rng)
    text = re.sub(r"\r?\n", pick(rng, "\n", "\r\n"), text)
    path = Path(folder) / "table.txt"
    path.write_bytes(text.encode(pick(rng, "utf-8", "utf-8", "utf-8-sig", "utf-16")))
    try:
        with listening(said := Transcript()):
            found = _read(path, table)
    except firnline.FirnlineError:
        return writer.__name__, damage, "refused"
    told = " ".join(said.warnings)
    if found and _equal(found, table):
        return writer.__name__, damage, "equal" + ", with a warning" * bool(told)
    is_kept = found and row is not None and _equal(found, table, row, row)
    is_kept = is_kept and all(len(found[name]) == len(table[name]) for name in table)
    if found and row is not None and (is_kept or _equal(found, table, row)):
        if re.search(rf"line {line}\b|data row {row + 1}\b", told):
            return writer.__name__, damage, "its row is named"
        # Where a cell is only empty, or is still a number, the file is a sound table.
        if is_kept and damage in ("cut", "cell blanked") and _is_as_written(found, table):
            return writer.__name__, damage, "read as the file now stands"
    return writer.__name__, damage, "otherwise, with a warning" if told else "WRONG"


def _is_as_written(found, table):
    """Whether one column alone differs."""
    return sum(not _equal(found, {name: column}) for name, column in table.items()) == 1


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        counts = Counter(outcome(seed, folder)[1:] for seed in range(*map(int, sys.argv[1:])))
    for (damage, result), count in sorted(counts.items()):
        print(f"{damage:14} {result:30} {count:7}")
