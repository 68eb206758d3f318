name: Heun
order: 2
A:
  - [0, 0]
  - [1, 0]
b: [0.5, 0.5]
