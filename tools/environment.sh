# Shared by the scripts in this folder, which set $root before they source it.

# The python3 that comes first on PATH is often not the one that QGIS was built for.
python=${QGIS_PYTHON:-/usr/bin/python3}

# Everything that set-up adds. The leading dot keeps test and lint tools out of the link to the root that it holds.
private=$root/.dev

# Packages are built for one Python, so each environment of tools/in-conda has its own.
packages=$private${NG911_ENVIRONMENT:+/$NG911_ENVIRONMENT}

# Too large to keep in each checkout.
conda_folder=${NG911_CONDA:-${XDG_CACHE_HOME:-${HOME:-$private}/.cache}/ng911_qa/conda}

# Debian 12's qgis_process is a wrapper that always fails; the program itself is qgis_process.bin.
find_qgis_process() {
    command -v "${QGIS_PROCESS:-qgis_process.bin}" || command -v qgis_process
}

# QGIS takes its standard library from beside the first python3 on PATH, and crashes if that is another's.
put_qgis_python_first() {
    export PATH="${python%/*}:$PATH"
    unset PYTHONHOME
}

# Scripts call this on every start, so the usual case costs no process.
require_runtime() {
    [ -e "$packages/runtime/.installed" ] || "$root/tools/setup" runtime >&2
}

# A long download can break off.
retry() {
    "$@" || { sleep 10 && "$@"; } || { sleep 30 && "$@"; }
}

as_root() {
    if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

fail() {
    echo "${0##*/}: $*" >&2
    exit 1
}
