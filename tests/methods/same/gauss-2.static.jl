s3 = sqrt(big(3))
A = @SMatrix [1//4 1//4-s3/6; 1//4+s3/6 1//4]
b = SVector(1//2, 1//2)
c = @SVector [1//2 - s3/6, 1//2 + s3/6]
