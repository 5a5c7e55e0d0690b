"""A PostgreSQL server on loopback, for as long as it is needed."""

import os
import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from servers import free_port

# As docs/performance.md advises for a fleet's trail. All else is as it comes.
SETTINGS = "-c shared_buffers=2GB -c max_wal_size=8GB"


@dataclass
class Postgres:
    url: str

    def sql(self, statement: str) -> str:
        return subprocess.check_output(["psql", "-XAtq", self.url, "-c", statement], text=True).strip()

    def edits(self, data_dir: str) -> dict[str, str]:
        """For a gateway's configuration."""
        return {'"data"': f'"{data_dir}"', "[system]": f'[registry]\nurl = "{self.url}"\n\n[system]'}


@contextmanager
def postgres(more_settings: str = "") -> Iterator[Postgres]:
    programs = max(path.parent for path in Path("/usr/lib/postgresql").glob("*/bin/initdb"))
    # It will not run as root.
    user, port = "nobody" if os.geteuid() == 0 else None, free_port()
    with tempfile.TemporaryDirectory() as folder:
        if user:
            shutil.chown(folder, user)

        def run(program: str, *arguments: str) -> None:
            command = [programs / program, "-D", "data", *arguments]
            subprocess.run(command, cwd=folder, user=user, check=True, stdout=subprocess.DEVNULL)

        run("initdb", "--auth=trust", "--username=gateway", "--encoding=UTF8", "--no-locale")
        run("pg_ctl", "start", "--log=log", "-o", f"-p {port} -h 127.0.0.1 -k '' {SETTINGS} {more_settings}")
        try:
            yield Postgres(f"postgres://gateway@127.0.0.1:{port}/postgres")
        finally:
            run("pg_ctl", "stop", "--mode=immediate")
