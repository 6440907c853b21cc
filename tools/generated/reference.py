"""The function reference: a folder for each subject, and in it a page for each topic."""

from typing import Any

from mechcells.core.catalogue import SUBJECTS
from mechcells.udfs import FUNCTIONS
from mechcells.udfs.description import describe

_GENERATED = "<!-- Generated from the declarations by tools/rebuild.py. -->"
_INTRODUCTION = """# Function reference

These are handbook design rules, most of them historical, and no substitute for a current code.
Units are those of the metric system; [Units and errors](../units.md) has the others.
Every example is tested."""


def table_row(*cells: str) -> str:
    return "| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |"


def _argument_table(arguments: list[dict[str, Any]]) -> list[str]:
    headings = ("Argument", "Symbol", "Meaning", "Unit", "Allowed", "Default", "Usual")
    lines = [table_row(*headings), table_row(*["---"] * len(headings))]
    for one in arguments:
        if one["name"] != "units":
            symbol = f"`{one['symbol']}`" if one["symbol"] else ""
            unit = one["units"].get("metric", "")
            values = one["allowed"], one["default"], one["usual"]
            lines.append(table_row(f"`{one['name']}`", symbol, one["meaning"], unit, *values))
    return lines


def _section(name: str) -> list[str]:
    about = describe(FUNCTIONS[name])
    lines = [f"## {name}", "", f"{about['summary']} {about['notes']}".strip(), ""]
    lines += [f"    {line}" for line in (FUNCTIONS[name].usage, about["equation"]) if line]
    lines += ["", *_argument_table(about["arguments"])]
    facts = [("Result", about["result"]), *(("Refused", text) for text in about["requires"])]
    facts += [*(("Warning", text) for text in about["warns"]), ("Source", about["source"])]
    facts.append(("Example", f"`{about['example']}` gives {about['example_result']}"))
    return [*lines, "", *(f"- {label}: {text}" for label, text in facts if text), ""]


def _file_name(topic: str) -> str:
    words = topic.lower().replace(",", "").replace("'", "").split()
    return "-".join(words) + ".md"


def _functions_of(topic: str) -> list[str]:
    return [name for name, function in FUNCTIONS.items() if function.topic == topic]


def _page(topic: str) -> list[str]:
    lines = [_GENERATED, f"# {topic}", ""]
    for name in _functions_of(topic):
        lines += _section(name)
    return lines


def _index_table(topic: str, path: str) -> list[str]:
    lines = ["", table_row("Function", "Gives"), table_row("---", "---")]
    for name in _functions_of(topic):
        lines.append(table_row(f"[{name}]({path}#{name.lower()})", FUNCTIONS[name].summary))
    return lines


def reference_pages() -> dict[str, str]:
    """Each page's text by its path below docs/functions."""
    index = [_GENERATED, _INTRODUCTION]
    pages = {"README.md": index}
    for subject in SUBJECTS:
        index += ["", f"## {subject.title}"]
        topics = dict.fromkeys(topic.title for topic in subject.topics)
        for topic in topics:
            path = f"{subject.folder}/{_file_name(topic)}"
            pages[path] = _page(topic)
            if len(topics) > 1:
                index += ["", f"### {topic}"]
            index += _index_table(topic, path)
    pages["tools.md"] = _page("Tools")
    index += ["", "## Tools", *_index_table("Tools", "tools.md")]
    return {path: "\n".join(lines).strip() + "\n" for path, lines in pages.items()}
