import io
import sys
import sysconfig
from importlib import metadata, util
from pathlib import Path
from types import SimpleNamespace
from xml.etree import ElementTree

import numpy
import pytest
from mechcells.core import __version__
from mechcells.install.libreoffice import extension, signatures
from support.addins import installed_files
from support.books import ROOT, parts_of

MANIFEST = "{http://openoffice.org/2001/manifest}"
DESCRIPTION = "{http://openoffice.org/extensions/description/2006}"


def built(**options):
    return parts_of(io.BytesIO(extension.build(**options)))


def settings_of(parts):
    names = {}
    exec(parts["pythonpath/mechcells/__init__.py"], {}, names)
    return names


@pytest.fixture(scope="module")
def parts():
    return built()


def test_the_manifest_gives_each_file_its_type(parts):
    root = ElementTree.fromstring(parts["META-INF/manifest.xml"])
    contents = {
        entry.get(f"{MANIFEST}media-type"): parts[entry.get(f"{MANIFEST}full-path")]
        for entry in root.iterfind(f"{MANIFEST}file-entry")
    }
    component = ROOT / "install" / "libreoffice" / "component.py"
    assert contents == {
        "application/vnd.sun.star.uno-typelibrary;type=RDB": signatures.interface_idl().encode(),
        "application/vnd.sun.star.uno-component;type=Python": component.read_bytes(),
        "application/vnd.sun.star.configuration-data": signatures.configuration_xcu().encode(),
    }


def test_the_description_has_our_identifier_and_version(parts):
    root = ElementTree.fromstring(parts["description.xml"])
    assert root.find(f"{DESCRIPTION}identifier").get("value") == "org.mechcells"
    assert root.find(f"{DESCRIPTION}version").get("value") == __version__


def test_it_holds_core_and_udfs_in_the_same_order_on_every_system(parts):
    inside = "pythonpath/mechcells/"
    held = [Path(name.removeprefix(inside)) for name in parts if name.startswith(inside)]
    sources = sorted([*ROOT.glob("core/**/*.py"), *ROOT.glob("udfs/**/*.py")])
    assert held == [Path("__init__.py"), *(path.relative_to(ROOT) for path in sources)]
    assert parts[f"{inside}core/errors.py"] == (ROOT / "core" / "errors.py").read_bytes()


def test_it_holds_the_steam_tables_but_nothing_about_this_computer(monkeypatch, tmp_path):
    wanted = ["steam.so", "LICENSE"]
    for name in wanted:
        (tmp_path / name).write_text(name)
    files = installed_files(tmp_path, [*wanted, "a.pyc", "../bin/tool", "info/direct_url.json"])
    monkeypatch.setattr(metadata, "files", {"seuif97": files}.get)
    others = {name: data for name, data in built().items() if "/mechcells/" not in name}
    lent = {name: data for name, data in others.items() if name.startswith("pythonpath/")}
    assert lent == {f"pythonpath/{name}": name.encode() for name in wanted}


def test_by_default_it_borrows_no_libraries(parts):
    kind = (sys.implementation.cache_tag, sysconfig.get_platform())
    assert settings_of(parts) == {"LIBRARY_KIND": kind, "LIBRARY_FOLDERS": []}


def test_it_can_borrow_numpy_where_it_is():
    folders = settings_of(built(lend_libraries=True))["LIBRARY_FOLDERS"]
    assert Path(numpy.__file__) in [Path(folder, "numpy", "__init__.py") for folder in folders]


@pytest.mark.parametrize(
    ("scipy", "folders"),
    [
        (SimpleNamespace(origin="a/scipy/__init__.py"), ["a", "b"]),
        (SimpleNamespace(origin="b/scipy/__init__.py"), ["b"]),
        (SimpleNamespace(origin=None), ["b"]),
        (None, ["b"]),
    ],
)
def test_each_folder_that_has_a_library_is_lent_once(monkeypatch, scipy, folders):
    specs = {"numpy": SimpleNamespace(origin="b/numpy/__init__.py"), "scipy": scipy}
    monkeypatch.setattr(util, "find_spec", specs.get)
    assert extension._library_folders() == folders
