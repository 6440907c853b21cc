"""Reading a report's SVG chart back into numbers."""

import re
from xml.etree import ElementTree


def _on_axis(ticks, position):
    (first, start), *_, (last, end) = ticks.items()
    return first + (position - start) / (end - start) * (last - first)


class Drawing:
    """`x_ticks` and `y_ticks` give for each number on an axis where its grid line is."""

    def __init__(self, svg):
        self.root = ElementTree.fromstring(svg)
        self.width = float(self.root.get("width"))
        self.height = float(self.root.get("height"))
        self.texts = self.root.findall("{*}text")
        self.curves = self.root.findall("{*}path[@fill='none']")
        self.x_ticks, self.y_ticks = {}, {}
        self.x_labels, self.y_labels = [], []
        for line, label in zip(self.root, self.root[1:]):
            if grid := re.fullmatch(r"M(\S+) (\S+)([VH])\S+", line.get("d", "")):
                if grid[3] == "V":
                    self.x_ticks[float(label.text)] = float(grid[1])
                    self.x_labels.append(label)
                else:
                    self.y_ticks[float(label.text)] = float(grid[2])
                    self.y_labels.append(label)

    def strokes(self, index):
        """A curve's unbroken runs of points. Its last run, the legend's sample, is left out."""
        runs = []
        for command, x, y in re.findall(r"([ML])(\S+?) (\S+?)h", self.curves[index].get("d")):
            if command == "M":
                runs.append([])
            runs[-1].append((_on_axis(self.x_ticks, float(x)), _on_axis(self.y_ticks, float(y))))
        return runs[:-1]
