"""Use an installed mechcells as a newcomer would. Run it in an empty folder."""

import importlib
import pkgutil
import subprocess
import sysconfig
from pathlib import Path

import mechcells

COMMANDS = (
    "examples out",
    "report out/ring-valve.xlsx -o out/report.pdf",
    "report out/ring-valve.xlsx -o out/report.html",
    "build-addin excel -o out/mechcells.xlam",
    "build-addin libreoffice -o out/mechcells.oxt",
)

for module in pkgutil.walk_packages(mechcells.__path__, "mechcells."):
    if module.name != "mechcells.install.libreoffice.component":  # runs in LibreOffice only
        importlib.import_module(module.name)
program = Path(sysconfig.get_path("scripts"), "mechcells")
for command in COMMANDS:
    subprocess.run([program, *command.split()], check=True, stdout=subprocess.DEVNULL)
print("The installed package works.")
