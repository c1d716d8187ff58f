"""Berlekamp–Welch modulo a prime, as a student might write it.

Unlike the library, it puts E's unknowns first and in rising powers, takes the last row that can be a pivot,
clears only below it, sets each free unknown to 1, and scales E so that its lowest term has the coefficient 1.
"""

from collections.abc import Iterator


def evaluate(poly: list[int], x: int, p: int) -> int:
    return sum(c * x**i for i, c in enumerate(poly)) % p


def divide(top: list[int], bottom: list[int], p: int) -> tuple[list[int], list[int]]:
    rest, quotient = top[:], [0] * (len(top) - len(bottom) + 1)
    for i in reversed(range(len(quotient))):
        quotient[i] = rest[i + len(bottom) - 1] * pow(bottom[-1], -1, p) % p
        for j, c in enumerate(bottom):
            rest[i + j] = (rest[i + j] - quotient[i] * c) % p
    return quotient, rest


def decode(p: int, points: list[int], degree: int, word: list[int]) -> Iterator[dict]:
    e = (len(points) - degree - 1) // 2
    names = [f"E{i}" for i in range(e)] + [f"N{i}" for i in range(degree + e + 1)]
    yield {"kind": "unknowns", "max_errors": e, "unknowns": names}

    # y·E(x) − N(x) = 0, with E's leading term on the right.
    rows = [[y * x**i for i in range(e)] + [-(x**i) for i in range(degree + e + 1)] + [-y * x**e] for x, y in zip(points, word, strict=True)]
    rows = [[entry % p for entry in row] for row in rows]
    yield {"kind": "matrix", "matrix": rows}

    pivots: list[int] = []
    for column in range(len(names)):
        done, todo = rows[: len(pivots)], rows[len(pivots) :]
        usable = [i for i, row in enumerate(todo) if row[column]]
        if not usable:
            yield {"kind": "free", "column": column}
            continue
        todo[0], todo[usable[-1]] = todo[usable[-1]], todo[0]
        top = [entry * pow(todo[0][column], -1, p) % p for entry in todo[0]]
        rows = done + [top] + [[(a - row[column] * b) % p for a, b in zip(row, top, strict=True)] for row in todo[1:]]
        pivots.append(column)
        yield {"kind": "pivot", "column": column, "matrix": rows}

    if any(row[-1] for row in rows[len(pivots) :]):
        yield {"kind": "solution", "locator": None, "numerator": None}
        yield {"kind": "result", "polynomial": None}
        return
    solution = [1] * len(names)
    for row, column in reversed(list(zip(rows, pivots, strict=False))):
        solution[column] = (row[-1] - sum(row[j] * solution[j] for j in range(column + 1, len(names)))) % p
    locator, numerator = solution[:e] + [1], solution[e:]
    scale = pow(next(c for c in locator if c), -1, p)
    locator, numerator = [c * scale % p for c in locator], [c * scale % p for c in numerator]
    yield {"kind": "solution", "locator": locator, "numerator": numerator}

    quotient, remainder = divide(numerator, locator, p)
    yield {"kind": "divide", "quotient": quotient, "remainder": remainder}
    if any(remainder):
        yield {"kind": "result", "polynomial": None}
        return
    codeword = [evaluate(quotient, x, p) for x in points]
    errors = [(y - c) % p for y, c in zip(word, codeword, strict=True)]
    places = [place for place, error in enumerate(errors) if error]
    yield {"kind": "result", "polynomial": quotient, "codeword": codeword, "error_places": places, "errors": errors}
