"""Every formula, by subject and topic, in the order of the function reference."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from .declaration.formula import Formula
from .declaration.topic import Topic
from .errors import DeclarationError, InputError, did_you_mean, quoted
from .topics.basics import fluids, sections
from .topics.brakes import band_brakes
from .topics.joints import bolted_joints, shaft_joints, threads
from .topics.pistons import plungers, reuleaux, rods
from .topics.pumps import piston_pumps
from .topics.seals import gaps, glands, seal_selection
from .topics.springs import helical_springs
from .topics.valves import (
    allowables,
    compressor_valves,
    discs,
    engine_valves,
    kinematics,
    knock,
    loads,
    measured_runs,
    motion,
    ring_valve_design,
    ring_valves,
    safety_valves,
    standards_1926,
    stop_valves,
)


class Subject(NamedTuple):
    folder: str  # in core/topics, workbooks/templates and docs/functions
    title: str
    topics: list[Topic]


SUBJECTS = (
    Subject("seals", "Seals", [gaps.TOPIC, glands.TOPIC, seal_selection.TOPIC]),
    Subject("pistons", "Pistons and rods", [plungers.TOPIC, rods.TOPIC, reuleaux.TOPIC]),
    Subject("pumps", "Pumps", [piston_pumps.TOPIC]),
    Subject(
        "valves",
        "Valves",
        [
            stop_valves.TOPIC,
            kinematics.TOPIC,
            loads.TOPIC,
            knock.TOPIC,
            discs.TOPIC,
            ring_valves.TOPIC,
            ring_valve_design.TOPIC,
            motion.TOPIC,
            compressor_valves.TOPIC,
            engine_valves.TOPIC,
            safety_valves.TOPIC,
            allowables.TOPIC,
            standards_1926.TOPIC,
            measured_runs.TOPIC,
        ],
    ),
    Subject("springs", "Springs", [helical_springs.TOPIC]),
    Subject("joints", "Joints", [threads.TOPIC, bolted_joints.TOPIC, shaft_joints.TOPIC]),
    Subject("brakes", "Brakes", [band_brakes.TOPIC]),
    Subject("basics", "Basics", [sections.TOPIC, fluids.TOPIC]),
)


def formulas_by_name(subjects: Iterable[Subject]) -> dict[str, Formula]:
    formulas: dict[str, Formula] = {}
    for subject in subjects:
        for topic in subject.topics:
            for formula in topic.formulas:
                if formula.name in formulas:
                    raise DeclarationError(f"{formula.name} is declared twice")
                formulas[formula.name] = formula
    return formulas


CATALOGUE = formulas_by_name(SUBJECTS)


def find_formula(name: object) -> Formula:
    """The formula of this name, in any letter case."""
    wanted = name.strip().upper() if isinstance(name, str) else ""
    if wanted not in CATALOGUE:
        raise InputError(f"there is no formula {quoted(name)}{did_you_mean(wanted, CATALOGUE)}")
    return CATALOGUE[wanted]
