function heun(::Type{T} = Float64) where {T}
    A = T[0 0; 1 0]
    b = T[1//2, 1//2]
    c = T[0, 1]
    return A, b, c
end
