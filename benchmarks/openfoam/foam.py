"""Runs OpenFOAM's programs, and reads and writes its files."""

import os
import re
import subprocess
import sys
from array import array
from collections.abc import Mapping
from pathlib import Path
from statistics import fmean

SOLVER = "reactingTwoPhaseEulerFoam"

ENVIRONMENT = {
    "WM_PROJECT_DIR": "/usr/share/openfoam",  # Debian's programs do not find their own etc/ folder
    # The solver makes a temporary field for nearly every term, and is faster when freed memory stays in the process, on huge pages.
    "MALLOC_TOP_PAD_": str(256 << 20),
    "MALLOC_MMAP_THRESHOLD_": str(32 << 20),
    "GLIBC_TUNABLES": "glibc.malloc.hugetlb=1",
}

Entries = Mapping[str, object]


def install() -> None:
    if subprocess.run([Path(__file__).with_name("install.sh")], check=False).returncode != 0:
        sys.exit("OpenFOAM could not be installed.")


def start(folder: Path, program: str, *arguments: str) -> subprocess.Popen[bytes]:
    """Starts a program in a case's folder, with its output added to log.PROGRAM."""
    environment = {**ENVIRONMENT, **os.environ, "PWD": str(folder.resolve())}
    with (folder / f"log.{program}").open("ab") as log:
        return subprocess.Popen([program, *arguments], cwd=folder, env=environment, stdout=log, stderr=subprocess.STDOUT)


def run(folder: Path, program: str, *arguments: str) -> None:
    if start(folder, program, *arguments).wait() != 0:
        tail = (folder / f"log.{program}").read_text().splitlines()[-30:]
        sys.exit("\n".join([f"{program} failed in {folder}:", *tail]))


def version(folder: Path) -> str:
    """The release of OpenFOAM that ran in a case's folder."""
    found = re.search(r"OPENFOAM=(\d+)", (folder / f"log.{SOLVER}").read_text())
    return found[1] if found else "?"


def mean_step(folder: Path) -> float:
    return fmean(map(float, re.findall(r"^deltaT = (\S+)\n", (folder / f"log.{SOLVER}").read_text(), re.MULTILINE)))


def write(path: Path, entries: Entries, kind: str = "dictionary") -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    header = {"version": "2.0", "format": "ascii", "class": kind, "object": path.name}
    path.write_text(text({"FoamFile": header, **entries}) + "\n")


def text(entries: Entries) -> str:
    """Entries in OpenFOAM's syntax. A mapping becomes a sub-dictionary, and a list of mappings a list of named dictionaries."""
    lines = []
    for key, value in entries.items():
        if isinstance(value, Mapping):
            lines.append(f"{key}\n{{\n{_indent(text(value))}\n}}")
        elif isinstance(value, list):
            lines.append(f"{key}\n(\n{_indent(os.linesep.join(map(text, value)))}\n);")
        else:
            lines.append(f"{key} {value};")
    return "\n".join(lines)


def _indent(block: str) -> str:
    return "\n".join("    " + line for line in block.splitlines())


def times(folder: Path) -> list[Path]:
    """The folders of the written times after 0, earliest first."""
    written = (path for path in folder.iterdir() if re.fullmatch(r"\d+(\.\d+)?", path.name) and float(path.name) > 0)
    return sorted(written, key=lambda path: float(path.name))


def complete_times(folder: Path) -> list[Path]:
    """The written times, less the last one unless the solver ended well: it may be half written."""
    log = folder / f"log.{SOLVER}"
    has_ended = log.is_file() and log.read_text().rstrip().endswith("End")
    return times(folder) if has_ended else times(folder)[:-1]


def read_field(path: Path) -> "array[float]":
    """The cell values of a binary field, with a vector's components side by side."""
    data = path.read_bytes()
    head = re.search(rb"internalField\s+nonuniform\s+List<(scalar|vector)>\s*(\d+)\s*\(", data)
    if head is None or not re.search(rb"format\s+binary", data[:head.start()]):
        sys.exit(f"{path} is not a binary field with a value for each cell.")
    size = int(head[2]) * (3 if head[1] == b"vector" else 1) * 8
    if len(data) < head.end() + size:
        sys.exit(f"{path} is cut short.")
    return array("d", data[head.end():head.end() + size])
