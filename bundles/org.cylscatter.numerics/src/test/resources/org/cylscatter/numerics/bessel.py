#!/usr/bin/env python3
"""Writes bessel.csv with mpmath: J_n, Y_n and their derivatives, scaled as in the file's header."""
import math

from mpmath import mp, mpf

mp.dps = 50
HIGHEST = 4800
ARGUMENTS = [1e-6, 1e-3, 0.1, 0.9, 1, 2.404825557695773, 7.5, 19.999, 20, 20.001, 31.4, 125.25, 700, 2000, 2150.5,
             26400.3, 1e5, 1234567.8, 1e7]
# The largest bodies, and a distance between two of them, whose translation takes the sum of their orders.
LARGE = [5030.03, 12000, 838000.7]
LARGE_HIGHEST = 24800


def upward(function, x, highest):
    """mpmath's own series take hours at high orders; this recurrence is stable for Y, and for J below x."""
    values = [function(0, x), function(1, x)]
    for n in range(1, highest + 1):
        values.append(2 * n / x * values[n] - values[n - 1])
    return values


print("# Made by bessel.py with mpmath at 50 digits. J and J' are multiplied by 2^e, Y and Y' divided by it.")
print("# x,n,e,J,Y,J',Y'")
for argument in ARGUMENTS + LARGE:
    highest = LARGE_HIGHEST if argument in LARGE else HIGHEST
    x = mpf(argument)
    near = [math.floor(argument) + step for step in (-1, 0, 1, 2, 15, 60)]
    js, ys = upward(mp.besselj, x, highest), upward(mp.bessely, x, highest)
    for n in sorted({0, 1, 2, 5, 40, 150, 1000, 2120, highest} | {n for n in near if 0 <= n < highest / 2}):
        j, j1 = js[n:n + 2] if x > max(n, HIGHEST) else (mp.besselj(m, x, maxprec=40000, maxterms=10**6) for m in (n, n + 1))
        y, y1 = ys[n:n + 2]
        e = max(0, int(mp.log(mp.hypot(j, y), 2)))
        values = j * 2**e, y / 2**e, (n * j / x - j1) * 2**e, (n * y / x - y1) / 2**e
        print(",".join([repr(argument), str(n), str(e), *(repr(float(v)) for v in values)]))
