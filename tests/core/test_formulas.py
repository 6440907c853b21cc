import inspect

import pytest
from mechcells import core


def test_every_formula_is_a_function_of_the_package():
    for name, formula in core.CATALOGUE.items():
        function = getattr(core, name.lower())
        assert name.lower() in core.__all__
        assert function.__doc__ == formula.body.__doc__
        assert list(inspect.signature(function).parameters) == [
            item.name for item in formula.parameters
        ]


def test_a_misspelt_name_gets_a_suggestion():
    with pytest.raises(AttributeError, match="core has no gap_flw; did you mean gap_flow"):
        _ = core.gap_flw
