"""Write all that is generated and committed. The tests fail while any of it is stale."""

import shutil
from pathlib import Path

from generated.lists import with_counts, with_quantities, with_templates
from generated.reference import reference_pages
from generated.stubs import core_stub, udfs_stub
from mechcells.workbooks import new, template_names
from mechcells.workbooks.jobs.fill.catalogue_books import lambda_starter, self_test

ROOT = Path(__file__).parents[1]
BUILT, REFERENCE = ROOT / "workbooks" / "built", ROOT / "docs" / "functions"


def write_workbooks(folder: Path) -> None:
    for name in template_names():
        new(name, folder / f"{name}.xlsx")
    self_test().save(folder / "mechcells-self-test.xlsx")
    lambda_starter().save(folder / "mechcells-lambdas.xlsx")


def texts() -> dict[Path, str]:
    """What each generated, or partly generated, text file should hold."""
    files = {REFERENCE / path: text for path, text in reference_pages().items()}
    files[ROOT / "core" / "formulas.pyi"] = core_stub()
    files[ROOT / "udfs" / "python_functions.pyi"] = udfs_stub()
    updates = {
        ROOT / "README.md": with_counts,
        ROOT / "docs" / "templates.md": with_templates,
        ROOT / "docs" / "units.md": with_quantities,
    }
    for path, update in updates.items():
        files[path] = update(path.read_text(encoding="utf-8"))
    return files


def main() -> None:
    for folder in (BUILT, REFERENCE):
        shutil.rmtree(folder, ignore_errors=True)
    write_workbooks(BUILT)
    for path, text in texts().items():
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main()
