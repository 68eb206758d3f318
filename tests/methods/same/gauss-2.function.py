import numpy as np
from math import sqrt

def gauss2():
    """Two-stage Gauss: A, b = ..."""
    s3 = sqrt(3.)
    A = np.array([[1/4, 1/4 - s3/6],
                  [1/4 + s3/6, 1/4]], dtype=np.float64)
    b = np.array([.5, .5])
    c = A.sum(axis=1)
    return A, b, c

if __name__ == "__main__":
    A, b, c = gauss2()
    print(A)
