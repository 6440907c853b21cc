"""The quantity of a row's expression, from its dimension. What does not fit together is refused."""

from collections.abc import Sequence
from fractions import Fraction

from ...core.catalogue import CATALOGUE
from ...core.declaration.parameters import Parameter
from ...core.errors import DeclarationError
from ...core.ranges import ANY
from ...core.symbolic.expression import Call, Constant, Expr, Literal, Operation
from ...core.units.algebra import in_base_units, product
from ...core.units.conversion import parse_unit
from ...core.units.dimensions import DIMENSIONLESS, Dimension
from ...core.units.quantities import (
    ANGLE,
    LENGTH,
    PRESSURE,
    QUANTITIES,
    RATIO,
    STRESS,
    SYSTEMS,
    Quantity,
)
from .rows import Cell, Cells

COMPARISONS = ("=", "<", "<=", ">", ">=", "at_most")
# What each function takes and gives.
FUNCTIONS = {
    **dict.fromkeys(("exp", "ln", "round_up"), (RATIO, RATIO)),
    **dict.fromkeys(("sin", "cos", "tan"), (ANGLE, RATIO)),
    **dict.fromkeys(("acos", "atan"), (RATIO, ANGLE)),
}
_MOST_ROOT = 12


def _quantity_with(dimension: Dimension) -> Quantity:
    """The usual one, or else a new one in base units."""
    for quantity in QUANTITIES:
        if quantity.dimension == dimension:
            return quantity
    if dimension == Dimension(length=dimension.length):
        units = [product("", LENGTH.spellings[system], dimension.length) for system in SYSTEMS]
    else:
        units = [in_base_units(dimension)] * len(SYSTEMS)
    return Quantity(f"quantity in {in_base_units(dimension)}", "|".join(units), ANY)


def quantity_of_unit(unit: str) -> Quantity:
    """`at` is a pressure and `kgf/cm²` a stress; `mm` is a length and `m` a head."""
    for quantity in QUANTITIES:
        if unit in (quantity.spellings["metric"], quantity.spellings["book"]):
            return quantity
    if parse_unit(unit).is_temperature:
        return quantity_of_unit("°C")
    return _quantity_with(parse_unit(unit).dimension)


def _named(quantity: Quantity | None) -> str:
    if quantity is None:
        return "text or truth value"
    if quantity.dimension == DIMENSIONLESS:
        return "plain number"
    if quantity is PRESSURE:
        return "gauge pressure or difference"
    return f"{quantity.name} [{quantity.spellings['metric']}]"


def require_alike(have: Quantity | None, want: Quantity | None, what: str) -> None:
    """`what` says where they meet, such as "the sides of +"."""
    if have is None or want is None:
        alike = have is want
    else:
        alike = (have.dimension, have.is_absolute) == (want.dimension, want.is_absolute)
    if not alike:
        raise DeclarationError(f"mismatch in {what}: {_named(have)} against {_named(want)}")


def require_unit(unit: str, quantity: Quantity | None) -> None:
    """That a row of this quantity can be shown in the unit."""
    shown = parse_unit(unit)
    own = quantity.units["SI"] if quantity else None
    if own is None or (own.dimension, own.is_difference) != (shown.dimension, shown.is_difference):
        raise DeclarationError(f"{_named(quantity)} cannot be shown in {unit or 'no unit'}")


def exponent_of(operation: Operation) -> Fraction | None:
    """Of a root or a power; None unless it is a plain fraction that the definition spells out."""
    if operation.operator == "sqrt":
        return Fraction(1, 2)
    exponent = operation.operands[1]
    if not (isinstance(exponent, Literal) and isinstance(exponent.value, int | float)):
        return None
    fraction = Fraction(exponent.value).limit_denominator(_MOST_ROOT)
    return fraction if float(fraction) == exponent.value else None


def _number(expression: Expr, operator: str) -> Quantity:
    quantity = quantity_of(expression)
    if quantity is None:
        raise DeclarationError(f"{operator} takes numbers, not a text or a truth value")
    return quantity


def needs_no_unit(expression: Expr) -> bool:
    """A bare 0, or the "" that leaves a cell empty."""
    return isinstance(expression, Literal) and expression.value in (0, "")


def _require_fit(expression: Expr, quantity: Quantity | None, what: str) -> None:
    """A bare 0 is no temperature, since that depends on the scale."""
    if isinstance(expression, Literal) and expression.value == "":
        return
    if needs_no_unit(expression) and quantity and not quantity.units["SI"].is_temperature:
        return
    require_alike(quantity_of(expression), quantity, what)


def common_quantity(operands: Sequence[Expr], what: str) -> Quantity | None:
    leading = next((one for one in operands if not needs_no_unit(one)), operands[0])
    quantity = quantity_of(leading)
    for operand in operands:
        if operand is not leading:
            _require_fit(operand, quantity, what)
    return quantity


def _sum(operation: Operation) -> Quantity | None:
    adds, what = operation.operator == "+", f"the sides of {operation.operator}"
    left, right = (_number(one, operation.operator) for one in operation.operands)
    if needs_no_unit(operation.operands[0]):
        return right
    if needs_no_unit(operation.operands[1]):
        return left
    if left.is_absolute and right.is_absolute and not adds:
        require_alike(left, right, what)
        return left.difference
    if left.is_absolute:
        require_alike(right, left.difference, f"what is added to or taken from {left.name}")
        return left
    if right.is_absolute and adds:
        require_alike(left, right.difference, f"what is added to {right.name}")
        return right
    require_alike(left, right, what)
    return left


def _summands(expression: Expr) -> list[Expr]:
    if isinstance(expression, Operation) and expression.operator == "+":
        return [part for operand in expression.operands for part in _summands(operand)]
    return [expression]


def _is_mean_of_absolutes(operation: Operation) -> bool:
    """Temperatures have no sum, but they have a mean."""
    summands, count = _summands(operation.operands[0]), operation.operands[1]
    is_mean = isinstance(count, Literal) and count.value == len(summands)
    return is_mean and all(_number(one, "+").is_absolute for one in summands)


def _product(operation: Operation) -> Quantity | None:
    divides = operation.operator == "/"
    if divides and _is_mean_of_absolutes(operation):
        return common_quantity(_summands(operation.operands[0]), "the mean")
    left, right = (_number(one, operation.operator) for one in operation.operands)
    return _derived(left.dimension.times(right.dimension, -1 if divides else 1), left, right)


def _power(operation: Operation) -> Quantity:
    base = _number(operation.operands[0], operation.operator)
    for exponent in operation.operands[1:]:
        require_alike(quantity_of(exponent), RATIO, "an exponent")
    if base.dimension == DIMENSIONLESS:
        return RATIO
    exponent = exponent_of(operation)
    if exponent is None or any((own * exponent).denominator > 1 for own in base.dimension):
        raise DeclarationError(
            f"this root or power of {_named(base)} has no unit; divide by a unit first, as in "
            "sqrt(d / MM)"
        )
    return _derived(Dimension(*(int(own * exponent) for own in base.dimension)), base)


def _derived(dimension: Dimension, *operands: Quantity) -> Quantity:
    """A multiple of a quantity is that quantity still, and a force over an area is a stress."""
    if dimension == DIMENSIONLESS:
        return RATIO
    for quantity in (*operands, STRESS):
        if quantity.dimension == dimension:
            return quantity
    return _quantity_with(dimension)


def _operation(operation: Operation) -> Quantity | None:
    operator, operands = operation.operator, operation.operands
    if operator in ("+", "-"):
        return _sum(operation)
    if operator in ("*", "/"):
        return _product(operation)
    if operator in ("^", "sqrt"):
        return _power(operation)
    if operator in ("neg", "abs", "total"):
        return _number(operands[0], operator)
    if operator in ("min", "max"):
        return common_quantity(operands, f"the sides of {operator}")
    if operator in FUNCTIONS:
        takes, gives = FUNCTIONS[operator]
        require_alike(quantity_of(operands[0]), takes, f"the argument of {operator}")
        return gives
    if operator == "where":
        require_alike(quantity_of(operands[0]), None, "the condition of where")
        return common_quantity(operands[1:], "the branches of where")
    if operator in COMPARISONS:
        common_quantity(operands, f"the sides of {operator}")
    elif operator in ("and", "or"):
        for operand in operands:
            require_alike(quantity_of(operand), None, f"the sides of {operator}")
    return None


def is_default(item: Parameter, argument: Expr) -> bool:
    return isinstance(argument, Literal) and argument.value is item.default


def _call(call: Call) -> Quantity | None:
    if call.name not in CATALOGUE:  # a tool, whose one operand is the call that it studies
        return quantity_of(call.operands[0])
    formula = CATALOGUE[call.name]
    for item, argument in zip(formula.parameters, call.operands):
        if not is_default(item, argument):
            _require_fit(argument, item.quantity, f"{item.name} of {call.name}")
    return formula.quantity


def quantity_of(expression: Expr) -> Quantity | None:
    """None for a text or a truth value."""
    if isinstance(expression, Cell):
        return expression.quantity
    if isinstance(expression, Cells):
        return common_quantity(expression.cells, "a range")
    if isinstance(expression, Call):
        return _call(expression)
    if isinstance(expression, Operation):
        return _operation(expression)
    if not isinstance(expression, Literal):
        raise DeclarationError("pick and look_up belong in a formula; declare one and call it")
    if isinstance(expression.value, Constant):
        return quantity_of_unit(expression.value.written_in)
    return RATIO if isinstance(expression.value, int | float) else None
