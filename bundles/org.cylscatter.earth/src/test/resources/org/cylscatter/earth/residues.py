"""Writes residues.csv: the field over a smooth sphere by the residue series, with SciPy's Airy function.

    python3 residues.py > residues.csv

The series converges in the light too, if slowly. A random case is kept if 1500 terms reach 1e-6 and cancel to no less
than 1e-7 of the largest. The angles at the centre are small, so that Fock's geometry holds as it stands.
"""
import sys

import numpy as np
from scipy import special

TERMS = 1500
TURN = np.exp(-2j * np.pi / 3)
SOFT, HARD = (-zeros * np.exp(-1j * np.pi / 3) for zeros in special.ai_zeros(TERMS)[:2])
GROUNDS = (0, 0), (15, 0.005), (70, 5), (4, 0.001), (80, 0.005)  # the first is the perfect conductor


def w(t):
    """Ai(t TURN) and its derivative by t, each over exp(exponent), and that exponent."""
    z = t * TURN
    value, slope, _, _ = special.airye(z)
    return value, slope * TURN, -2 / 3 * z * np.sqrt(z)


def roots(q):
    t, path = HARD, q * np.r_[0, np.geomspace(min(0.1, 0.01 / abs(q)), 1, 300)]
    for before, now in zip(path, path[1:]):
        middle = t + (now - before) / 2 / (t - before ** 2)
        t = t + (now - before) / (middle - ((before + now) / 2) ** 2)
    t = np.where(abs(q) ** 2 > 100 * abs(SOFT), SOFT + 1 / q, t)
    for _ in range(4):
        value, slope, _ = w(t)
        t = t - (slope - q * value) / (t * value - q * slope)
    return t


def field(x, y1, y2, q):
    t = roots(q)
    (value, slope, ground), (first, _, low), (second, _, high) = w(t), w(t - y1), w(t - y2)
    terms = first * second / (t * value ** 2 - slope ** 2) * np.exp(low + high - 2 * ground - 1j * x * t)
    total = terms.sum()
    if not abs(terms[-1]) < 1e-6 * abs(total) or abs(terms).max() > 1e7 * abs(total):
        return None
    chord = (y2 - y1) ** 2 / (4 * x) + x * (y1 + y2) / 2 - x ** 3 / 12
    return 2 * np.sqrt(np.pi * x) * np.exp(1j * (chord - np.pi / 4)) * total


def main(count):
    random = np.random.default_rng(1)
    spread = lambda low, high: float("%.4g" % np.exp(random.uniform(np.log(low), np.log(high))))
    print("# Written by residues.py. Hz, permittivity, S/m, polarisation, k-factor, range and heights (m), F")
    while count:
        hertz, factor = spread(3e7, 8e10), spread(0.3, 100)
        (permittivity, conductivity), polarization = GROUNDS[random.integers(5)], "HV"[random.integers(2)]
        k, a = 2 * np.pi * hertz / 299792458, factor * 6371e3
        m = (k * a / 2) ** (1 / 3)
        ys, kind = np.array([spread(1e-3, 20), spread(1e-3, 60)]), random.integers(4)
        p = random.uniform(0, 4.2)
        x = (np.sqrt(p * p + ys) - p).sum() if kind < 2 else np.sqrt(ys).sum() + spread(*((0.01, 0.4), (0.2, 8))[kind - 2])
        d, h1, h2 = (float("%.5g" % each) for each in (x * a / m, *(ys * m / k)))
        if x < 0.03 or d > 5e5 or (x / m) ** 2 * (1 + ys.max()) ** 1.5 > 2e-3:
            continue
        epsilon = permittivity - 1j * conductivity * 376.730313668 / k if permittivity else -1e30j
        q = -1j * m * np.sqrt(epsilon - 1) / (1 if polarization == "H" else epsilon)
        with np.errstate(all="ignore"):
            f = field(m * d / a, k * h1 / m, k * h2 / m, q)
        if f is not None:
            count -= 1
            print(f"{hertz:g},{permittivity},{conductivity},{polarization},{factor},{d},{h1},{h2},{f.real:.6g},{f.imag:.6g}")


main(int(sys.argv[1]) if sys.argv[1:] else 200)
