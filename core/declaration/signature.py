"""Reading a formula's Python signature, and telling its author what is wrong with it."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Mapping
from typing import Any

from ..errors import DeclarationError, MechError, did_you_mean
from ..units.quantities import CHOICE, SERIES, Quantity
from .parameters import Parameter, Term
from .table import Table

_Kind = inspect.Parameter


def _evaluated(annotation: Any, body: Callable[..., Any]) -> Any:
    """Under `from __future__ import annotations`, an annotation arrives as its source text."""
    if not isinstance(annotation, str):
        return annotation
    try:
        return eval(annotation, body.__globals__)
    except NameError:
        raise DeclarationError(f"import {annotation} at the top of the module") from None


def _marks(annotation: Any) -> tuple[Any, ...]:
    return getattr(annotation, "__metadata__", ())


def _quantity(annotation: Any) -> Quantity | None:
    for mark in _marks(annotation):
        if isinstance(mark, Quantity):
            return mark
    return None


def _term(name: str, terms: Mapping[str, Term]) -> Term:
    if name == "units":
        raise DeclarationError("every function gets the argument units by itself; leave it out")
    if name not in terms:
        raise DeclarationError(
            f"the argument {name} is not in the topic's glossary; add "
            f'{name}=Term("symbol", "meaning") to the Topic or to @formula'
            + did_you_mean(name, terms)
        )
    return terms[name]


def _check_default(item: Parameter) -> None:
    if item.is_series:
        raise DeclarationError(f"{item.name} takes a range, so it cannot have a default")
    try:
        accepted = item.accept(item.default)
    except MechError as error:
        raise DeclarationError(f"a default is not allowed: {error}") from None
    if item.choices is not None and accepted != item.default:
        raise DeclarationError(f"spell the default of {item.name} as {item.choices.describe()}")


def _parameter(declared: inspect.Parameter, annotation: Any, term: Term) -> Parameter:
    name = declared.name
    quantity = _quantity(annotation)
    is_choice = CHOICE in _marks(annotation)
    if quantity is None and not is_choice:
        raise DeclarationError(f"annotate {name} with a quantity, such as Length, or with Choice")
    if is_choice != (term.choices is not None):
        raise DeclarationError(f"{name} needs both the annotation Choice and a Term with choices")
    item = Parameter(
        name,
        quantity,
        term,
        default=declared.default,
        is_series=SERIES in _marks(annotation),
        after_units=declared.kind is _Kind.KEYWORD_ONLY,
    )
    if not item.required:
        _check_default(item)
    elif item.after_units:
        raise DeclarationError(f"{name} stands after the *, so it needs a default")
    return item


def read_parameters(
    body: Callable[..., Any], signature: inspect.Signature, terms: Mapping[str, Term]
) -> tuple[Parameter, ...]:
    parameters = []
    for declared in signature.parameters.values():
        if declared.kind in (_Kind.VAR_POSITIONAL, _Kind.VAR_KEYWORD):
            raise DeclarationError(f"{declared.name} is an open list; name each argument")
        term = _term(declared.name, terms)
        parameters.append(_parameter(declared, _evaluated(declared.annotation, body), term))
    return tuple(parameters)


def read_result(
    body: Callable[..., Any], signature: inspect.Signature
) -> tuple[Quantity | None, bool]:
    """The result's quantity, and whether it is a table. With neither, it is a text."""
    annotation = _evaluated(signature.return_annotation, body)
    quantity = _quantity(annotation)
    if quantity is None and annotation not in (Table, str):
        raise DeclarationError("annotate the result with a quantity, such as Force, str or Table")
    return quantity, annotation is Table
