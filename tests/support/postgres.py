"""A real PostgreSQL with PostGIS, from the system's packages, for the length of a test module."""

import os
import shutil
import socket
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

import pytest


class Postgres:
    def __init__(self, programs, folder):
        self.programs = programs
        self.folder = folder
        with socket.socket() as probe:
            probe.bind(("127.0.0.1", 0))
            self.port = probe.getsockname()[1]

    def run(self, program, *arguments):
        user = "nobody" if os.geteuid() == 0 else None  # the server refuses to run as root
        command = [self.programs / program, *arguments]
        return subprocess.run(command, check=True, capture_output=True, text=True, user=user, cwd=self.folder).stdout

    def start(self):
        options = f"-p {self.port} -h 127.0.0.1 -k '' -c fsync=off"
        self.run("pg_ctl", "start", "-w", "-D", "data", "-l", "log", "-o", options)

    def stop(self):
        if (self.folder / "data" / "postmaster.pid").exists():
            self.run("pg_ctl", "stop", "-w", "-D", "data", "-m", "immediate")

    def sql(self, statements):
        return self.run("psql", "-XAt", "-h", "127.0.0.1", "-p", str(self.port), "-U", "postgres", "-c", statements)

    def require_password(self, user, password):
        self.sql(f"CREATE ROLE {user} LOGIN SUPERUSER PASSWORD '{password}'")
        rules = self.folder / "data" / "pg_hba.conf"
        rules.write_text(f"host all {user} 127.0.0.1/32 md5\n{rules.read_text()}")
        self.sql("SELECT pg_reload_conf()")

    def address(self, user="postgres"):
        return f"dbname=postgres host=127.0.0.1 port={self.port} user='{user}' sslmode=disable"

    def layer(self, table, key, options="", user="postgres"):
        from qgis.core import QgsVectorLayer  # late, to keep the benchmark's own process small

        source = f'{self.address(user)} {options} key=\'{key}\' table="public"."{table}" (geom)'
        return QgsVectorLayer(source, table, "postgres")


@contextmanager
def running_postgres():
    extensions = sorted(Path("/usr/share/postgresql").glob("*/extension/postgis.control"))
    if not extensions:
        pytest.skip("PostgreSQL with PostGIS is not installed: run tools/setup-test-services")
    with tempfile.TemporaryDirectory(prefix="ng911-postgres-") as folder:
        if os.geteuid() == 0:
            shutil.chown(folder, "nobody")
        server = Postgres(Path("/usr/lib/postgresql", extensions[-1].parents[1].name, "bin"), Path(folder))
        server.run("initdb", "-D", "data", "-U", "postgres", "-A", "trust", "-E", "UTF8", "--locale=C", "--no-sync")
        try:
            server.start()
            server.sql("CREATE EXTENSION postgis")
            yield server
        finally:
            server.stop()
