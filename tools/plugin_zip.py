"""Builds the zip that QGIS installs. The same files always give the same bytes."""

from __future__ import annotations

import argparse
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
PACKAGE = "ng911_qa"
CODE_FOLDERS = (
    "addressing",
    "geometry",
    "layers",
    "model",
    "operations",
    "processing",
    "repairs",
    "reports",
    "rules",
    "standards",
    "ui",
)
SHIPPED = (
    "*.py",
    "metadata.txt",
    "LICENSE",
    "README.md",
    "icon.svg",
    "i18n/*.qm",
    "models/*.model3",
    "sample/**/*",
    "docs/**/*",  # the dock's Help shows them
    *(f"{folder}/**/*" for folder in CODE_FOLDERS),
)
LEFTOVER_ENDINGS = (".pyc", ".orig", ".rej", ".bak", "~", "-wal", "-shm", "-journal", ".aux.xml")
EARLIEST_ZIP_TIME = (1980, 1, 1, 0, 0, 0)
UNIX = 3
READABLE_FILE = 0o100644 << 16


def shipped_files(root: Path) -> list[str]:
    found = (path.relative_to(root) for pattern in SHIPPED for path in root.glob(pattern) if path.is_file())
    return sorted(path.as_posix() for path in found if not _is_leftover(path))


def build_zip(destination: Path, root: Path = ROOT) -> None:
    destination.parent.mkdir(parents=True, exist_ok=True)
    partial = destination.with_suffix(".partial")
    with zipfile.ZipFile(partial, "w") as archive:
        for name in shipped_files(root):
            entry = zipfile.ZipInfo(f"{PACKAGE}/{name}", EARLIEST_ZIP_TIME)
            entry.create_system = UNIX
            entry.external_attr = READABLE_FILE
            archive.writestr(entry, (root / name).read_bytes(), zipfile.ZIP_DEFLATED)
    partial.replace(destination)


def _is_leftover(path: Path) -> bool:
    return path.name.endswith(LEFTOVER_ENDINGS) or any(part.startswith((".", "__pycache__")) for part in path.parts)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("destination", type=Path)
    destination = parser.parse_args().destination
    build_zip(destination)
    print(f"Wrote {destination} ({destination.stat().st_size / 1000:,.0f} kB)")


if __name__ == "__main__":
    main()
