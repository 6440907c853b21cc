"""The names under which hosts store our functions. Saved workbooks hold them: never change one."""

LIBREOFFICE_SERVICE = "org.mechcells.Functions"


def libreoffice_name(name: str) -> str:
    """The programmatic name, which binds on loading in every version of LibreOffice."""
    return f"{LIBREOFFICE_SERVICE}.{name}"
