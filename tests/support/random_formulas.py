"""Seeded formulas, and what an independent spreadsheet engine makes of them."""

import ironcalc


def random_formula(rng, operands, binary, prefixes, spaces=("",), calls=(), depth=3):
    def space():
        return rng.choice(spaces)

    def inner():
        return random_formula(rng, operands, binary, prefixes, spaces, calls, depth - 1)

    def operand():
        text = rng.choice(operands)
        if depth and rng.random() < 0.25:
            name = rng.choice(["", *calls])
            arguments = [inner()]
            if name:
                arguments += [rng.choice([inner, space])() for _ in range(rng.randrange(3))]
            text = f"{name}({','.join(arguments)})"
        for _ in range(rng.choice([0, 0, 0, 1, 2])):
            text = rng.choice(prefixes) + space() + text
        for _ in range(rng.choice([0, 0, 0, 0, 0, 0, 1, 2])):
            text += space() + "%"
        return space() + text + space()

    return operand() + "".join(rng.choice(binary) + operand() for _ in range(rng.randrange(4)))


def ironcalc_values(formulas):
    model = ironcalc.create("formulas", "en", "UTC")
    for row, formula in enumerate(formulas, 1):
        model.set_user_input(0, row, 1, f"={formula}")
    model.evaluate()
    return [model.get_cell_value(0, row, 1) for row in range(1, len(formulas) + 1)]
