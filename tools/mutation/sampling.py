"""Drawing a seeded sample of faults from the source."""

import ast
import difflib
import random
from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import parso
from cosmic_ray.ast import ast_nodes
from cosmic_ray.mutating import mutate_code
from cosmic_ray.operators.operator import Operator

from .operators import OPERATORS

Change = tuple[Operator, int]  # and which of its occurrences in the file


class Fault(NamedTuple):
    path: Path
    line: int
    source: str  # of the whole file, with the fault
    difference: str


def _only_informs_type_checkers(node: Any) -> bool:
    return node.type == "assert_stmt" or bool(node.search_ancestor("assert_stmt"))


@cache
def _places(source: str) -> list[tuple[int, list[Change]]]:
    """Each place's line, and the changes that can be made there."""
    nodes = list(ast_nodes(parso.parse(source)))
    places: dict[Any, list[Change]] = {}
    for operator in OPERATORS:
        found = ((node, span) for node in nodes for span in operator.mutation_positions(node))
        for occurrence, (node, span) in enumerate(found):
            if not _only_informs_type_checkers(node):
                places.setdefault(span, []).append((operator, occurrence))
    return [(start[0], changes) for (start, _), changes in places.items()]


def _is_another_program(source: str, changed: str) -> bool:
    try:
        return ast.dump(ast.parse(changed)) != ast.dump(ast.parse(source))
    except SyntaxError:
        return False


def _difference(source: str, changed: str) -> str:
    lines = list(difflib.unified_diff(source.splitlines(), changed.splitlines(), n=0))
    return "\n".join(f"    {line[0]} {line[1:].strip()}" for line in lines[3:] if line[0] != "@")


def draw(paths: Sequence[Path], count: int, seed: int) -> Iterator[Fault]:
    """A file is drawn by its length, so that tables of numbers do not crowd out the logic."""
    generator = random.Random(seed)
    sources = {path: path.read_text(encoding="utf-8") for path in sorted(paths)}
    lengths = [source.count("\n") for source in sources.values()]
    drawn: set[tuple[Path, str]] = set()
    for _ in range(100 * count):  # a few small files may hold fewer faults than are asked for
        [path] = generator.choices(list(sources), lengths)
        source = sources[path]
        if not (places := _places(source)):
            continue
        line, changes = generator.choice(places)
        changed = mutate_code(source, *generator.choice(changes))
        if (path, changed) not in drawn and _is_another_program(source, changed):
            drawn.add((path, changed))
            yield Fault(path, line, changed, _difference(source, changed))
        if len(drawn) == count:
            return
