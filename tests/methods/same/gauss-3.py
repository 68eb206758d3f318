import numpy as np
r = np.sqrt(15)
A = np.array([
    [5/36,          2/9 - r/15, 5/36 -r/30],
    [5/36 + r/24,   2/9,        5/36 - 15**0.5/24],
    [5/36 + r/30,   2/9 + r/15, 5/36],
])
b: np.ndarray = np.array([5/18, 4/9, 5/18])
c = np.array([.5 - r/10, .5, .5 + r/10])
print(A @ c)
