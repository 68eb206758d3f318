A = np.array([[0, 0], [1, 0]])
b = np.array([1, 1])
b /= 2
