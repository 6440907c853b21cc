"""The folders keep to what docs/architecture.md says of them."""

import ast
import collections
import graphlib
import importlib
import tomllib
from importlib.util import resolve_name

import pytest
from mechcells.core.catalogue import SUBJECTS
from mechcells.workbooks.templates.catalogue import TEMPLATES
from support.books import ROOT

# A layer imports only from those before it.
LAYERS = """
    core.errors core.ranges core.units core.symbolic core.declaration core.topics core.catalogue
    core.studies core.formulas core udfs workbooks.files workbooks.formulas workbooks.xlsx
    workbooks.engine workbooks.sheet workbooks.templates workbooks.computing workbooks.jobs
    workbooks install cli
""".split()
FILES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path
    for folder in ("core", "udfs", "workbooks", "install", "cli")
    for path in (ROOT / folder).rglob("*.py")
}
TREES = {name: ast.parse(path.read_text(encoding="utf-8")) for name, path in FILES.items()}
PACKAGES = sorted(name for name, path in FILES.items() if path.name == "__init__.py")


def imports_of(module):
    """Those inside functions too."""
    package = module if module in PACKAGES else module.rpartition(".")[0]
    found = set()
    for node in ast.walk(TREES[module]):
        if isinstance(node, ast.ImportFrom) and node.level:
            source = resolve_name("." * node.level + (node.module or ""), f"mechcells.{package}")
            for alias in node.names:
                member = f"{source}.{alias.name}".removeprefix("mechcells.")
                found.add(member if member in FILES else source.removeprefix("mechcells."))
    return found


def layer_of(module):
    return next(at for at, layer in enumerate(LAYERS) if f"{module}.".startswith(f"{layer}."))


def test_imports_lead_only_downwards():
    upward = [
        (module, imported)
        for module in FILES
        for imported in imports_of(module)
        if layer_of(imported) > layer_of(module)
    ]
    assert upward == []


def test_no_modules_import_each_other():
    order = graphlib.TopologicalSorter({module: imports_of(module) for module in FILES})
    assert set(order.static_order()) == set(FILES)


@pytest.mark.parametrize("package", PACKAGES)
def test_an_init_file_only_describes_and_names(package):
    assert ast.get_docstring(TREES[package])
    logic = (ast.FunctionDef, ast.ClassDef, ast.For, ast.If, ast.Call, ast.comprehension)
    assert [node for node in ast.walk(TREES[package]) if isinstance(node, logic)] == []


def test_a_class_name_has_one_meaning():
    homes = collections.defaultdict(list)
    for module, tree in TREES.items():
        for node in tree.body:
            if isinstance(node, ast.ClassDef) and not node.name.startswith("_"):
                homes[node.name].append(module)
    assert {name: modules for name, modules in homes.items() if len(modules) > 1} == {}


def test_every_folder_is_installed():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    folders = {".".join(path.parent.relative_to(ROOT).parts) for path in FILES.values()}
    assert sorted(folders) == PACKAGES, "a folder lacks its __init__.py"
    listed = project["tool"]["setuptools"]["packages"]
    assert listed == [f"mechcells.{name}" for name in PACKAGES], "list it in pyproject.toml"


def test_every_topic_is_listed_under_the_subject_of_its_folder():
    subjects = {topic: subject.folder for subject in SUBJECTS for topic in subject.topics}
    for name, path in FILES.items():
        if name.startswith("core.topics."):
            topic = getattr(importlib.import_module(f"mechcells.{name}"), "TOPIC", None)
            if topic is not None:
                assert subjects.get(topic) == path.parent.name, f"list {name} in core/catalogue.py"


def test_every_template_is_in_the_folder_of_a_subject():
    assert {one.subject for one in TEMPLATES.values()} <= {one.folder for one in SUBJECTS}
