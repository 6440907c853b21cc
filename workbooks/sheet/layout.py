"""The words by which a calculation sheet is recognised.

Filled sheets hold them: never change one.
"""

CALCULATION, DATA = "Calculation", "Data"

DESCRIPTION, SYMBOL, VALUE, UNIT = "Description", "Symbol", "Value", "Unit"
METRIC, METRIC_UNIT, SOURCE = "Metric", "Metric unit", "Source"
PRINTED, DEVIATION, CHECK, REMARK = "Printed", "Deviation", "Check", "Remark"
KIND, NAME, VALIDITY, START, CHANGED = "Kind", "Name", "Validity", "Start", "Changed"

HEADING, INPUT, CHOICE, RESULT, CHECK_ROW = "heading", "input", "choice", "result", "check"
NOTICE, SUBTITLE = "notice", "subtitle"
PASS, FAIL, WARN, ERROR = "pass", "FAIL", "warn", "error"
NO_UNIT = "–"

TITLE_BLOCK = {
    "project": "Project",
    "part": "Part",
    "prepared_by": "Prepared by",
    "checked_by": "Checked by",
    "signed_on": "Date",
}
STATUS, AS_PRINTED = "status", "as_printed"

# Shared by sheets and reports, and free to change.
HISTORICAL = (
    "Handbook design rules, most of them historical. They are no substitute for a current code or "
    "standard."
)
SERIES_COLOURS = ("1F3A5F", "C8551B", "3C8D5A", "7A7A7A")
