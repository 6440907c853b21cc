"""Drives xlwings' real UDF machinery with stand-ins for pywin32. Runs as a process of its own.

Reads calls as JSON, each [module, function, cells]; prints their results and the stock wrappers.
"""

import ctypes
import io
import json
import sys
from unittest.mock import MagicMock

MODULES = """
pythoncom pywintypes win32api win32con win32event win32gui win32process win32timezone win32com
win32com.client win32com.server win32com.server.util win32com.server.policy
win32com.server.dispatcher
"""


def stand_in_for_windows():
    for name in MODULES.split():
        sys.modules[name] = MagicMock(name=name, __file__=name)
        parent, _, child = name.rpartition(".")
        if parent:
            setattr(sys.modules[parent], child, sys.modules[name])
    ctypes.windll = ctypes.oledll = ctypes.PyDLL = MagicMock()
    sys.modules["pywintypes"].TimeType = type("TimeType", (), {})
    sys.modules["pywintypes"].com_error = type("com_error", (Exception,), {})
    for name in ("CDispatch", "DispatchBaseClass"):
        setattr(sys.modules["win32com.client"], name, type(name, (), {}))
    sys.modules["win32com.server.util"].unwrap.side_effect = ValueError


def as_com(cell):
    return tuple(map(as_com, cell)) if isinstance(cell, list) else cell


def main():
    # xlwings would spend seconds on loading these, for converters that are not used here.
    sys.modules.update(dict.fromkeys(["matplotlib", "pandas", "plotly", "polars"]))
    import xlwings

    stand_in_for_windows()
    from xlwings import _xlwindows, com_server, udfs

    xlwings.engines.add(xlwings.Engine(impl=_xlwindows.engine))
    xlwings.engines.active = xlwings.engines["excel"]
    xlwings.func, xlwings.arg, xlwings.ret = udfs.xlfunc, udfs.xlarg, udfs.xlret
    module, source = udfs.get_udf_module("mechcells.udfs", None), io.StringIO()
    udfs.generate_vba_wrapper("mechcells.udfs", module, source, MagicMock(Name="book.xlsm"))
    found = [getattr(module, name).__xlfunc__ for name in module.__all__]
    results = []
    for module_name, function, cells in json.load(sys.stdin):
        try:
            results.append(com_server.XLPython().CallUDF(module_name, function, as_com(cells)))
        except ValueError as error:
            results.append(f"raised {error}")
    help_texts = {
        one["name"]: [one["ret"]["doc"], *(item["doc"] for item in one["args"])] for one in found
    }
    json.dump({"vba": source.getvalue(), "help": help_texts, "results": results}, sys.stdout)


if __name__ == "__main__":
    main()
