"""Trying the rows of `support.rows` on the formulas."""

import runpy
from decimal import Decimal
from functools import cache, partial
from pathlib import Path

import pytest
from mechcells.core import DomainError, InputError
from mechcells.core.catalogue import find_formula
from mechcells.core.units.reading import read_number, split_number

from .limits import is_limit, range_trials, trials
from .rows import EVERY, ArgumentRow, ConditionRow, ResultRow

ROOT = Path(__file__).resolve().parents[2]


def _in_si(quantity, text):
    return read_number(text, quantity.spellings["SI"], decimal=".")


def _read(item, text):
    if text is None or item.choices is not None:
        return text
    if item.is_series:
        return [_in_si(item.quantity, one) for one in text.split("|")]
    return _in_si(item.quantity, text)


def _parameter(formula, name):
    by_name = {item.name: item for item in formula.parameters}
    assert name in by_name, f"{formula.name} has no argument {name}"
    return by_name[name]


def _values(formula, texts, named):
    """One accepted SI value for each argument. `named` holds SI values, and goes before `texts`."""
    given = {item.name: _read(item, text) for item, text in zip(formula.parameters, texts)} | named
    return [item.accept(given.get(item.name, item.default)) for item in formula.parameters]


def read_case(formula, case):
    """The values of "1 mm; duty = 0.2 -> 3 l/s", and the text of its result."""
    arguments, expected = case.split(" -> ")
    texts, named = [], {}
    for text in arguments.split("; "):
        name, is_named, value = text.partition(" = ")
        if is_named:
            named[name] = _read(_parameter(formula, name), value)
        else:
            texts.append(text)
    return _values(formula, texts, named), expected


def condition_trials(formula, row):
    """Values for all arguments, and whether they meet the row's condition."""
    limited = [name for name, text in row.arguments.items() if is_limit(text)]
    assert len(limited) == 1, 'exactly one argument must state a limit, such as "below 120 mm"'
    item = _parameter(formula, limited[0])
    fixed = {
        name: _read(_parameter(formula, name), text)
        for name, text in row.arguments.items()
        if name != item.name
    }
    around = trials(row.arguments[item.name], partial(_read, item), item.allowed.whole)
    return [
        (_values(formula, formula.example_arguments, fixed | {item.name: value}), inside)
        for value, inside in around
    ]


def _accepts(item, value):
    try:
        item.accept(value)
    except DomainError:
        return False
    return True


def wrong_in_range(item, limits):
    """The values on which the argument's range differs from `limits`."""
    around = range_trials(limits, partial(_in_si, item.quantity))
    return [value for value, inside in around if _accepts(item, value) != inside]


def wrong_in_span(item, span):
    least, most = span.split(" to ")
    around = trials(f"at least {least} and at most {most}", partial(_in_si, item.quantity))
    return [value for value, inside in around if item.is_usual(value) != inside]


def _check_allowed(item, limits):
    assert not wrong_in_range(item, limits), f"declared: {item.describe_allowed('SI')}"


def _check_usual(item, span):
    assert not wrong_in_span(item, span), f"declared: {item.describe_usual('SI') or 'no span'}"


def _check_default(item, text):
    expected = _read(item, text)
    if isinstance(expected, float):
        expected = pytest.approx(expected, rel=1e-9, abs=0)
    assert item.default == expected, f"declared, in SI: {item.default}"


def _check_choices(item, spellings):
    stated = {word: name for name, others in spellings.items() for word in (name, *others)}
    declared = {word for words in item.choices.spellings.values() for word in words}
    assert declared == set(stated), f"declared or stated, but not both: {declared ^ set(stated)}"
    for word, name in stated.items():
        assert item.accept(word) == name, f'"{word}" means "{item.accept(word)}"'
    with pytest.raises(InputError):
        item.accept("no such thing")


def _check_argument(kind, formula, argument, stated):
    try:
        _ARGUMENT_CHECKS[kind](_parameter(formula, argument), stated)
    except AssertionError as error:
        # A new formula falls under its topic's rows for EVERY without its author's knowing.
        path = file_of_rows(formula.body.__module__).as_posix()
        error.add_note(
            f"{path} states {stated!r} for {argument}. If the source has another value for this "
            f'formula, add to ROWS there: {kind}("{formula.name}", {argument}=…)'
        )
        raise


def _check_require(formula, row):
    for values, inside in condition_trials(formula, row):
        try:
            formula.run(values)
        except DomainError as error:
            assert not inside, f"refused inside the limit: {error}"
            assert row.words in str(error), f"refused for another reason: {error}"
        else:
            assert inside, f"not refused outside the limit, at {values}"


def _check_advise(formula, row):
    for values, inside in condition_trials(formula, row):
        warnings = formula.warnings(values)
        warned = any(row.words in warning for warning in warnings)
        assert warned != inside, f"at {values} the warnings are {warnings}"


def _check_result(formula, case):
    values, expected = read_case(formula, case)
    if formula.quantity is not None:
        number = _in_si(formula.quantity, expected)
        expected = pytest.approx(number, rel=5e-5, abs=0 if number else 1e-12)
    result = formula.run(values)
    assert result == expected, f"in SI, the result is {result} and not {expected}"


def _check_example(formula):
    """A book prints few digits, so an example is met only to its last."""
    _, unit = split_number(formula.example_result, ".")
    printed = Decimal(formula.example_result.split()[0])
    last_digit = Decimal(1).scaleb(printed.as_tuple().exponent)
    least = _in_si(formula.quantity, f"{printed - last_digit} {unit}")
    most = _in_si(formula.quantity, f"{printed + last_digit} {unit}")
    result = formula.run(_values(formula, formula.example_arguments, {}))
    assert least <= result <= most, f"in SI, the result is {result} and not {least} to {most}"


_ARGUMENT_CHECKS = {
    "default": _check_default,
    "allowed": _check_allowed,
    "usual": _check_usual,
    "choices": _check_choices,
}
_CONDITION_CHECKS = {"require": _check_require, "advise": _check_advise}


def _covered_by_every(formulas, kind, argument):
    having = [
        (formula, item)
        for formula in formulas
        for item in formula.parameters
        if item.name == argument
    ]
    if kind == "default":
        having = [(formula, item) for formula, item in having if not item.required]
    assert having, f"no formula of this topic fits {kind}(EVERY, {argument}=…)"
    return [formula for formula, _ in having]


def stated_of_arguments(formulas, rows):
    """What the rows state, by kind of row, formula and argument."""
    of_every, of_named = {}, {}
    for row in rows:
        if not isinstance(row, ArgumentRow):
            continue
        for argument, text in row.stated.items():
            if row.names == [EVERY]:
                for formula in _covered_by_every(formulas, row.kind, argument):
                    of_every[row.kind, formula, argument] = text
            else:
                for formula in map(find_formula, row.names):
                    of_named[row.kind, formula, argument] = text
    return of_every | of_named


def with_formulas(rows, row_type):
    """Each row of this type, once for each formula that it names."""
    wanted = [row for row in rows if isinstance(row, row_type)]
    return [(find_formula(name), row) for row in wanted for name in row.names]


def _checks(formulas, rows):
    for formula in formulas:
        if formula.quantity is not None:
            yield f"example {formula.name}", partial(_check_example, formula)
    for (kind, formula, argument), text in stated_of_arguments(formulas, rows).items():
        check = partial(_check_argument, kind, formula, argument, text)
        yield f"{kind} {formula.name} {argument}", check
    for formula, row in with_formulas(rows, ConditionRow):
        check = partial(_CONDITION_CHECKS[row.kind], formula, row)
        yield f"{row.kind} {formula.name} {row.words}", check
    for formula, row in with_formulas(rows, ResultRow):
        for case in row.cases:
            yield f"gives {formula.name} {case}", partial(_check_result, formula, case)


def row_tests(topic_module, rows):
    """The test of a topic's rows and examples."""
    checks = _checks(topic_module.TOPIC.formulas, rows)

    @pytest.mark.parametrize("check", [pytest.param(check, id=label) for label, check in checks])
    def test_rows(check):
        check()

    return test_rows


def file_of_rows(module_name):
    """Where the rows of a module of core/topics stand, from the project's root."""
    *folders, name = module_name.split(".")[1:]
    return Path("tests", *folders, f"test_{name}.py")


@cache
def rows_of(module_name):
    path = ROOT / file_of_rows(module_name)
    names = runpy.run_path(str(path)) if path.exists() else {}
    if "ROWS" in names:
        assert "test_rows" in names, f"{path} needs the line: test_rows = row_tests(<topic>, ROWS)"
    return names.get("ROWS", [])


def advice_to_add(module_name, row):
    """What a contributor is told when a row is missing."""
    path = file_of_rows(module_name)
    if rows_of(module_name):
        return f"Add to ROWS in {path.as_posix()}:\n\n    {row},"
    package, _, topic = module_name.rpartition(".")
    return (
        f"Put into {path.as_posix()}:\n\n"
        f"    from {package} import {topic}\n"
        "    from support.row_checks import row_tests\n"
        f"    from support.rows import {row.partition('(')[0]}\n\n"
        f"    ROWS = [\n        {row},\n    ]\n"
        f"    test_rows = row_tests({topic}, ROWS)"
    )
