"""Write what is generated and committed: workbooks/built, docs/functions and the interface."""

import shutil
from pathlib import Path

from interface import interface_facts
from mechcells.udfs import FUNCTIONS
from mechcells.udfs.description import describe
from mechcells.workbooks import new, template_names
from mechcells.workbooks.catalogue_books import lambda_starter, self_test

ROOT = Path(__file__).parents[1]
_GENERATED = "<!-- Generated from the declarations by tools/rebuild.py. -->"


def write_workbooks(folder: Path) -> None:
    for name in template_names():
        new(name, folder / f"{name}.xlsx")
    self_test().save(folder / "mechcells-self-test.xlsx")
    lambda_starter().save(folder / "mechcells-lambdas.xlsx")


def _row(*cells: str) -> str:
    return "| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |"


def _section(name: str) -> list[str]:
    about = describe(FUNCTIONS[name])
    lines = [f"## {name}", "", f"{about['summary']} {about['notes']}".strip(), ""]
    lines += [f"    {line}" for line in (FUNCTIONS[name].usage, about["equation"]) if line]
    lines += [
        "",
        _row("Argument", "Symbol", "Meaning", "Unit", "Allowed", "Default", "Usual"),
        _row(*["---"] * 7),
    ]
    for one in about["arguments"]:
        if one["name"] != "units":
            texts = (
                one["meaning"],
                one["units"].get("metric", ""),
                one["allowed"],
                one["default"],
                one["usual"],
            )
            lines.append(_row(f"`{one['name']}`", one["symbol"] and f"`{one['symbol']}`", *texts))
    facts = [("Result", about["result"]), *(("Refused", text) for text in about["requires"])]
    facts += [*(("Warning", text) for text in about["warns"]), ("Source", about["source"])]
    facts.append(("Example", f"`{about['example']}` gives {about['example_result']}"))
    return [*lines, "", *(f"- {label}: {text}" for label, text in facts if text), ""]


def reference_pages() -> dict[str, str]:
    topics: dict[str, list[str]] = {}
    for name, function in FUNCTIONS.items():
        topics.setdefault(function.topic, []).append(name)
    index = [
        _GENERATED,
        "# Function reference",
        "",
        "These are handbook design rules, most of them historical, and no substitute for a "
        "current code.",
        "Units are those of the metric system; [Units and errors](../units.md) has the others.",
        "Every example is tested.",
    ]
    pages = {}
    for topic, names in topics.items():
        file = "-".join(topic.lower().replace(",", "").replace("'", "").split()) + ".md"
        pages[file] = [
            _GENERATED,
            f"# {topic}",
            "",
            *(line for name in names for line in _section(name)),
        ]
        index += ["", f"## {topic}", "", _row("Function", "Gives"), _row("---", "---")]
        index += [
            _row(f"[{name}]({file}#{name.lower()})", FUNCTIONS[name].summary) for name in names
        ]
    return {
        file: "\n".join(lines).strip() + "\n"
        for file, lines in {"README.md": index, **pages}.items()
    }


if __name__ == "__main__":
    built, reference = ROOT / "workbooks" / "built", ROOT / "docs" / "functions"
    for generated in (built, reference):
        shutil.rmtree(generated, ignore_errors=True)
        generated.mkdir(parents=True)
    write_workbooks(built)
    for page, text in reference_pages().items():
        (reference / page).write_text(text, encoding="utf-8", newline="\n")
    record = ROOT / "tests" / "release" / "interface.txt"
    facts = {*record.read_text(encoding="utf-8").splitlines(), *interface_facts()}
    record.write_text("\n".join(sorted(facts)) + "\n", encoding="utf-8", newline="\n")
