"""Usage: make screenshots ARGS="[folder]". Starts QGIS in a private profile, and has it run the scenes."""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
_SETTINGS = """[PythonPlugins]
ng911_qa=true
processing=true
[UI]
UITheme={theme}
[qgis]
checkVersion=false
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
"""
_LONGEST_RUN_S = 600


def run_in_qgis(script: Path, theme: str = "default", **variables: str) -> subprocess.CompletedProcess[str]:
    with tempfile.TemporaryDirectory() as profiles:
        settings = Path(profiles, "profiles", "default", "QGIS", "QGIS3.ini")
        settings.parent.mkdir(parents=True)
        settings.write_text(_SETTINGS.format(theme=theme), encoding="utf-8")
        environment = {**os.environ, "QGIS_PLUGINPATH": str(ROOT / ".dev" / "plugins"), **variables}
        command = ["qgis", "--nologo", "--noversioncheck", "--profiles-path", profiles, "--code", str(script)]
        return subprocess.run(
            command, env=environment, capture_output=True, text=True, check=False, timeout=_LONGEST_RUN_S
        )


def main() -> None:
    folder = Path(sys.argv[1] if len(sys.argv) > 1 else ROOT / "docs" / "images").resolve()
    folder.mkdir(parents=True, exist_ok=True)
    for theme, scenes in (("default", "light"), ("Night Mapping", "dark")):
        run = run_in_qgis(Path(__file__).with_name("scenes.py"), theme, PICTURES=str(folder), SCENES=scenes)
        if run.returncode:
            sys.exit(run.stdout + run.stderr)
    print(f"The pictures are in {folder}")


if __name__ == "__main__":
    main()
