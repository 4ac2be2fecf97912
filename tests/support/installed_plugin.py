"""A QGIS profile such as a user has, which knows nothing of this checkout."""

import os
import shutil
import subprocess
import zipfile

from plugin_zip import build_zip
from support.paths import PRIVATE_PACKAGES, REPO

QGIS_PROCESS = shutil.which(os.environ.get("QGIS_PROCESS", "qgis_process.bin")) or shutil.which("qgis_process")
PRIVATE_SHAPELY = PRIVATE_PACKAGES / "runtime"


class UserProfile:
    def __init__(self, folder, python_path=PRIVATE_SHAPELY):
        self.folder = folder
        self.python_path = python_path
        self.plugin = folder / "profiles" / "default" / "python" / "plugins" / "ng911_qa"
        self.plugin.parent.mkdir(parents=True)

    def install_zip(self):
        build_zip(self.folder / "ng911_qa.zip")
        with zipfile.ZipFile(self.folder / "ng911_qa.zip") as archive:
            archive.extractall(self.plugin.parent)

    def install_clone(self):
        subprocess.run(["git", "clone", "--quiet", "--depth=1", REPO.as_uri(), self.plugin], check=True)

    def qgis_process(self, *arguments):
        environment = {
            **{name: value for name, value in os.environ.items() if name != "QGIS_PLUGINPATH"},
            "PYTHONPATH": str(self.python_path),
            "QGIS_CUSTOM_CONFIG_PATH": str(self.folder),
        }
        return subprocess.run(
            [QGIS_PROCESS, *arguments], env=environment, cwd=self.folder, capture_output=True, text=True, check=False
        )
