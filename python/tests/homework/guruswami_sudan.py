"""Guruswami–Sudan with Roth–Ruckenstein modulo a prime, as a student might write them.

Unlike the library, it allows the largest weighted degree that works, orders the monomials by their power of y, takes
a vector of the kernel in which no free unknown is 0, and searches for roots breadth first, from the largest down.
"""

from collections.abc import Iterator
from math import comb

# The coefficient of x^i·y^j, for each (i, j).
Curve = dict[tuple[int, int], int]


def kernel_vector(rows: list[list[int]], p: int) -> list[int]:
    pivots: dict[int, list[int]] = {}
    for row in rows:
        for column, top in pivots.items():
            row = [(a - row[column] * b) % p for a, b in zip(row, top, strict=True)]
        if any(row):
            column = next(j for j, entry in enumerate(row) if entry)
            pivots[column] = [entry * pow(row[column], -1, p) % p for entry in row]
    vector = [0 if j in pivots else 1 + j % (p - 1) for j in range(len(rows[0]))]
    for column, row in reversed(pivots.items()):
        vector[column] = -sum(a * b for a, b in zip(row, vector, strict=True)) % p
    return vector


def substitute(curve: Curve, root: int, p: int) -> Curve:
    """Q(x, root + x·y)."""
    moved: Curve = {}
    for (i, j), c in curve.items():
        for s in range(j + 1):
            moved[i + s, s] = (moved.get((i + s, s), 0) + c * comb(j, s) * root ** (j - s)) % p
    return {monomial: c for monomial, c in moved.items() if c}


def roth_ruckenstein(start: Curve, degree: int, p: int) -> Iterator[dict]:
    found, queue = [], [([], start)]
    for prefix, curve in queue:
        if len(prefix) == degree + 1:
            is_root = all(j > 0 for _, j in curve)
            yield {"kind": "test", "polynomial": prefix, "is_root": is_root}
            found += [prefix] * is_root
            continue
        lowest = min(i for i, _ in curve)
        equation = [curve.get((lowest, j), 0) for j in range(1 + max(j for _, j in curve))]
        roots = [y for y in reversed(range(p)) if sum(c * y**j for j, c in enumerate(equation)) % p == 0]
        yield {"kind": "branch", "prefix": prefix, "equation": equation, "roots": roots}
        queue += [(prefix + [root], substitute(curve, root, p)) for root in roots]
    return found


def decode(p: int, pairs: list[tuple[int, int]], degree: int, agreement: int, multiplicity: int) -> Iterator[dict]:
    bound = multiplicity * agreement - 1
    monomials = [(i, j) for j in range(bound // degree + 1) for i in range(bound - j * degree + 1)]
    orders = [(r, s) for r in range(multiplicity) for s in range(multiplicity - r)]
    yield {"kind": "multiplicities", "multiplicity": multiplicity}
    yield {"kind": "count", "weighted_degree": bound, "list_size": bound // degree, "unknowns": len(monomials), "equations": len(pairs) * len(orders)}

    # The coefficient of x^r·y^s in Q(x + a, y + b) must be 0.
    rows = [[comb(i, r) * comb(j, s) * a ** max(i - r, 0) * b ** max(j - s, 0) % p for i, j in monomials] for a, b in pairs for r, s in orders]
    curve = {monomial: c for monomial, c in zip(monomials, kernel_vector(rows, p), strict=True) if c}
    yield {"kind": "curve", "curve": [{"exponents": [i, j], "coefficient": c} for (i, j), c in curve.items()]}

    found = yield from roth_ruckenstein(curve, degree, p)
    yield {"kind": "roots", "roots": found}
    kept = []
    for f in found:
        places = [place for place, (a, b) in enumerate(pairs) if sum(c * a**i for i, c in enumerate(f)) % p == b]
        yield {"kind": "root", "polynomial": f, "places": places}
        enough = len(places) >= agreement
        yield {"kind": "keep", "polynomial": f, "agreement": len(places), "kept": enough}
        kept += [f] * enough
    yield {"kind": "result", "list": kept}
