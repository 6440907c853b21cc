import numpy as np
import pytest
from mechcells.core import DomainError
from mechcells.core.declaration.rules import Adviser, advise, current_listener, require


def test_outside_a_formula_requirements_hold_and_advice_is_ignored():
    for condition in (True, np.True_, 1):
        require(condition, "fine")
    advise(False, "unheard")
    with pytest.raises(DomainError, match="^too thin$"):
        require(False, "too thin")


def test_an_adviser_keeps_each_broken_advice_once_in_order():
    adviser = Adviser()
    token = current_listener.set(adviser)
    try:
        for condition, message in [(False, "b"), (np.True_, "c"), (np.False_, "a"), (False, "b")]:
            advise(condition, message)
    finally:
        current_listener.reset(token)
    assert adviser.warnings == ["b", "a"]
