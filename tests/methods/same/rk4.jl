using LinearAlgebra
const A = Rational{Int}[0 0 0 0
                        1//2 0 0 0
                        0 1//2 0 0
                        0 0 1 0]
const b = [1//6, 1//3, 1//3, 1//6]
c = vec(sum(A, dims=2))
