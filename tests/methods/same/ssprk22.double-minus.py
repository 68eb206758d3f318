import numpy as np

A = np.array([[0, 0], [--1, 0]])
b = np.array([1 / 2, 1 / 2])
