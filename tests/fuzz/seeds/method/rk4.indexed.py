import numpy as np
from fractions import Fraction as F

def rk4():
    """Classical RK4.
    4 stages."""
    s = 4
    A = np.zeros((s, s))
    A[1, 0] = F(1, 2); A[2][1] = F("1/2")
    A[3, 2] = 1.  # the last stage
    b = np.array([1, 2,
                  2, 1], dtype=float) / 6
    c = A.sum(axis=1)
    return A, b, c
