"""Citations. Both books use the numbers 254 to 256, so a citation always names its author."""

from __future__ import annotations

from typing import Union

Equation = Union[int, str]


def _cite(author: str, equations: tuple[Equation, ...], place: str) -> str:
    numbers = ", ".join(f"({number})" for number in equations)
    cited = f"{author} {numbers}" if equations else author
    return f"{cited}, {place}" if place else cited


def roetscher(*equations: Equation, place: str = "") -> str:
    """Rötscher, Die Maschinenelemente."""
    return _cite("Rötscher", equations, place)


def reuleaux(*equations: Equation, place: str = "") -> str:
    """Reuleaux, Der Constructeur."""
    return _cite("Reuleaux", equations, place)
