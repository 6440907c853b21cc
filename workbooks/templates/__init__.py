"""The template definitions, by topic."""

from ...core.errors import InputError, did_you_mean, quoted
from ..sheet.template import TEMPLATES, Template
from . import (  # noqa: F401  (each registers its templates)
    engine_valves,
    gas_valves,
    joints,
    pistons,
    plungers,
    pump_valves,
    ring_valve,
    seals,
    stop_valves,
    valve_forms,
)


def find_template(name: str) -> Template:
    wanted = name.strip().lower().replace("_", "-")
    if wanted not in TEMPLATES:
        hint = did_you_mean(wanted, TEMPLATES) or "; `mechcells new` lists them"
        raise InputError(f"there is no template {quoted(name)}{hint}")
    return TEMPLATES[wanted]
