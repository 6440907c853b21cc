import pytest
from mechcells.udfs import FUNCTIONS
from mechcells.udfs.formula_function import FormulaFunction
from support.samples import SAMPLES


@pytest.fixture
def sample(monkeypatch):
    """The cell functions of the sample formulas by name. The MECH_ functions find them too."""
    functions = {name: FormulaFunction(formula) for name, formula in SAMPLES.items()}
    for name, function in functions.items():
        monkeypatch.setitem(FUNCTIONS, name, function)
    return functions
