"""Every template by its name."""

import pkgutil
from importlib import import_module
from pathlib import Path

from ...core.errors import InputError, did_you_mean, quoted
from ..sheet.template import TEMPLATES, Template

# Importing a module declares its templates.
for _module in pkgutil.walk_packages([str(Path(__file__).parent)], f"{__package__}."):
    import_module(_module.name)


def find_template(name: str) -> Template:
    wanted = name.strip().lower().replace("_", "-")
    if wanted not in TEMPLATES:
        hint = did_you_mean(wanted, TEMPLATES) or "; `mechcells new` lists them"
        raise InputError(f"there is no template {quoted(name)}{hint}")
    return TEMPLATES[wanted]
