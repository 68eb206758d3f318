heun = ButcherTableau(
    A=[[0, 0], [1, 0]],
    b=[1/2, 1/2],
    c=[0, 1],
)
