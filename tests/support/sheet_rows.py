"""The cells of a small calculation sheet, for tests of what reads one."""

COLUMNS = ("Description", "Value", "Unit", "Check", "Remark", "Kind", "Name", "Validity")
HEADER = 3


def calculation_cells(*rows, columns=COLUMNS):
    """Each row maps headings, in lower case, to what stands below them. The values begin in B4."""
    cells = {}
    for letter, heading in zip("ABCDEFGH", columns):
        cells[f"{letter}{HEADER}"] = heading
        for number, row in enumerate(rows, HEADER + 1):
            if heading.lower() in row:
                cells[f"{letter}{number}"] = row[heading.lower()]
    return cells
