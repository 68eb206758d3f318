gamma = 1 - sqrt(2)/2;
A = gamma*eye(2) + [0 0; 1-gamma 0];
b = A(end,:);
