from fractions import Fraction as F
half, third, sixth = F(1, 2), F(1, 3), F(1, 6)
A = [[0, 0, 0, 0], [half, 0, 0, 0], [0, half, 0, 0], [0, 0, 1, 0]]
b = [sixth, third, third, sixth]
