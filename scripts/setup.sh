# Sourced by the other scripts: installs what is missing, and sets up a QGIS that runs this checkout.
# Everything but Debian's packages goes into one cache folder, outside the checkout.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
CACHE=${XDG_CACHE_HOME:-$HOME/.cache}/firnline
QGIS_PACKAGES="qgis python3-qgis qgis-providers python3-gdal python3-scipy python3-matplotlib libopenblas0-pthread fonts-dejavu-core"

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

install_packages() {
    local missing=()
    for package in "$@"; do
        dpkg-query -W -f='${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
    done
    [ ${#missing[@]} = 0 ] && return
    echo "Installing from Debian: ${missing[*]}"
    # One unreachable third-party source must not stop the install.
    as_root apt-get update -qq || true
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

# QGIS wants a plugin's folder to have the plugin's name, and a profile that is not the user's.
use_checkout() {
    SCRATCH=$(mktemp -d)
    trap 'rm -rf "$SCRATCH"' EXIT
    mkdir -m 700 "$SCRATCH/plugins" "$SCRATCH/run"
    ln -s "$ROOT" "$SCRATCH/plugins/firnline"
    export QGIS_PLUGINPATH=$SCRATCH/plugins QGIS_CUSTOM_CONFIG_PATH=$SCRATCH/profile
    export PYTHONPATH=$SCRATCH/plugins XDG_RUNTIME_DIR=$SCRATCH/run
    export QT_QPA_PLATFORM=offscreen QGIS_PREFIX_PATH=/usr
    # QGIS embeds Debian's Python, and takes its library from the first python3 on the path.
    export PATH=/usr/bin:$PATH
}

# Debian 12's wrapper is broken.
qgis_process() {
    "$(type -P qgis_process.bin || type -P qgis_process)" "$@"
}

# A virtual environment on top of Debian's Python, with the packages of a requirements file.
use_venv() {
    VENV=$CACHE/$1
    if ! cmp -s "$2" "$VENV/requirements.txt" || ! "$VENV/bin/python" -c '' 2>/dev/null; then
        echo "Installing into $VENV: $(grep -v '^#' "$2" | xargs)"
        /usr/bin/python3 -m venv --clear --system-site-packages "$VENV"
        # Debian's QGIS and GDAL are built against Debian's numpy, so pip must not replace it.
        /usr/bin/python3 -c 'import numpy, scipy; print(f"numpy=={numpy.__version__}\nscipy=={scipy.__version__}")' >"$VENV/keep.txt"
        "$VENV/bin/pip" install -q -c "$VENV/keep.txt" -r "$2"
        cp "$2" "$VENV/requirements.txt"
    fi
}
