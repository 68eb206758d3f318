if nargin < 1, h = 0.1; end
A = [0 0; 1 0];
b = [1/2 1/2];
