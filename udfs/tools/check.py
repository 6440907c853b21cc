"""MECH_CHECK."""

from __future__ import annotations

from typing import Any

from ...core.errors import MechError
from ..function import Argument
from .tool import NAME, ToolOnFunctions


class CheckTool(ToolOnFunctions):
    name = "MECH_CHECK"
    summary = """Gives "OK", or says in words why a call fails or lies outside the rule's range."""
    arguments = (
        NAME,
        Argument(
            "arguments",
            "that function's arguments and its units, in their usual places",
            required=False,
            repeats=True,
        ),
    )
    example = ("GLAND_BOLT_FORCE", 140.0, 100.0, "2.7 at")
    example_result = "OK"
    gives_text = True

    def result(self, name: Any, *arguments: Any) -> Any:
        try:
            return self.named_function(name).check(arguments)
        except MechError as error:
            return str(error)
