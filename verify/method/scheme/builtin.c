/* The methods of --list, in the format of a user's file. */
#include "method/scheme/scheme.h"

const builtin_scheme_t BUILTIN_SCHEMES[] = {
    {"euler", "forward Euler", "A = [0]; b = [1]"},
    {"midpoint", "explicit midpoint rule", "A = [0 0; 1/2 0]; b = [0 1]"},
    {"heun3", "Heun's third-order method", "A = [[1/3], [0, 2/3]]; b = [1/4 0 3/4]"},
    {"kutta3", "Kutta's third-order method", "A = [[1/2], [-1, 2]]; b = [1 4 1]/6"},
    {"rk4", "the classical fourth-order method",
     "A = [[1/2], [0, 1/2], [0, 0, 1]]; b = [1 2 2 1]/6"},
    {"rk38", "Kutta's 3/8 rule", "A = [[1/3], [-1/3, 1], [1, -1, 1]]; b = [1 3 3 1]/8"},
    {"ssprk22", "SSP, 2 stages, order 2 (Heun)", "A = [0 0; 1 0]; b = [1 1]/2"},
    {"ssprk32", "SSP, 3 stages, order 2", "A = [[1], [1, 1]]/2; b = [1 1 1]/3"},
    {"ssprk33", "SSP, 3 stages, order 3 (Shu and Osher)", "A = [[1], [1/4, 1/4]]; b = [1 1 4]/6"},
    {"ssprk43", "SSP, 4 stages, order 3", "A = [[3], [3, 3], [1, 1, 1]]/6; b = [1 1 1 3]/6"},
    {"ssprk53", "SSP, 5 stages, order 3, in decimals (Spiteri and Ruuth)",
     "A = [0.37726891511710\n"
     "     0.37726891511710 0.37726891511710\n"
     "     0.16352294089771 0.16352294089771 0.16352294089771\n"
     "     0.14904059394856 0.14831273384724 0.14831273384724 0.34217696850008]\n"
     "b = [0.19707596384481 0.11780316509765 0.11709725193772 0.27015874934251 0.29786487010104]"},
    {"ssprk54", "SSP, 5 stages, order 4, in decimals (Spiteri and Ruuth)",
     "A = [0.39175222700392\n"
     "     0.21766909633821 0.36841059262959\n"
     "     0.08269208670950 0.13995850206999 0.25189177424738\n"
     "     0.06796628370320 0.11503469844438 0.20703489864929 0.54497475021237]\n"
     "b = [0.14681187618661 0.24848290924556 0.10425883036650 0.27443890091960 0.22600748319395]"},
    {"ssprk104", "SSP, 10 stages, order 4 (Ketcheson)",
     "A = [5; 5 5; 5 5 5; 5 5 5 5; 2 2 2 2 2; 2 2 2 2 2 5; 2 2 2 2 2 5 5; 2 2 2 2 2 5 5 5\n"
     "     2 2 2 2 2 5 5 5 5]/30\n"
     "b = ones(1, 10)/10"},
    {"bogacki-shampine", "Bogacki-Shampine 3(2)",
     "A = [1/2; 0 3/4; 2/9 1/3 4/9]; b = [2/9 1/3 4/9 0]"},
    {"fehlberg", "Fehlberg 4(5), with the weights of order 5",
     "A = [1/4; 3/32 9/32; 1932/2197 -7200/2197 7296/2197; 439/216 -8 3680/513 -845/4104\n"
     "     -8/27 2 -3544/2565 1859/4104 -11/40]\n"
     "b = [16/135 0 6656/12825 28561/56430 -9/50 2/55]"},
    {"dormand-prince", "Dormand-Prince 5(4), with the weights of order 5",
     "A = [1/5; 3/40 9/40; 44/45 -56/15 32/9; 19372/6561 -25360/2187 64448/6561 -212/729\n"
     "     9017/3168 -355/33 46732/5247 49/176 -5103/18656\n"
     "     35/384 0 500/1113 125/192 -2187/6784 11/84]\n"
     "b = [35/384 0 500/1113 125/192 -2187/6784 11/84 0]"},
    {"backward-euler", "backward Euler", "A = [1]; b = [1]"},
    {"trapezoidal", "trapezoidal rule (Crank-Nicolson)", "A = [0 0; 1/2 1/2]; b = A(end, :)"},
    {"gauss-1", "Gauss, 1 stage (implicit midpoint rule)", "A = [1/2]; b = [1]"},
    {"gauss-2", "Gauss, 2 stages",
     "r = sqrt(3)/6; A = [1/4, 1/4 - r; 1/4 + r, 1/4]; b = [1/2 1/2]"},
    {"gauss-3", "Gauss, 3 stages",
     "r = sqrt(15); b = [5 8 5]/18\n"
     "A = [5/36, 2/9 - r/15, 5/36 - r/30; 5/36 + r/24, 2/9, 5/36 - r/24\n"
     "     5/36 + r/30, 2/9 + r/15, 5/36]"},
    {"radau-iia-1", "Radau IIA, 1 stage (backward Euler)", "A = [1]; b = [1]"},
    {"radau-iia-2", "Radau IIA, 2 stages", "A = [5/12 -1/12; 3/4 1/4]; b = A(end, :)"},
    {"radau-iia-3", "Radau IIA, 3 stages",
     "r = sqrt(6)\n"
     "A = [(88 - 7r)/360, (296 - 169r)/1800, (-2 + 3r)/225\n"
     "     (296 + 169r)/1800, (88 + 7r)/360, (-2 - 3r)/225\n"
     "     (16 - r)/36, (16 + r)/36, 1/9]\n"
     "b = A(end, :)"},
    {"lobatto-iiic-2", "Lobatto IIIC, 2 stages", "A = [1/2 -1/2; 1/2 1/2]; b = A(end, :)"},
    {"lobatto-iiic-3", "Lobatto IIIC, 3 stages",
     "A = [1/6 -1/3 1/6; 1/6 5/12 -1/12; 1/6 2/3 1/6]; b = A(end, :)"},
    {"lobatto-iiic-4", "Lobatto IIIC, 4 stages",
     "r = sqrt(5)\n"
     "A = [1/12, -r/12, r/12, -1/12; 1/12, 1/4, (10 - 7r)/60, r/60\n"
     "     1/12, (10 + 7r)/60, 1/4, -r/60; 1/12, 5/12, 5/12, 1/12]\n"
     "b = A(end, :)"},
    {"sdirk-2-2", "SDIRK, 2 stages, order 2 (Alexander)",
     "g = 1 - sqrt(2)/2; A = [g, 0; 1 - g, g]; b = A(end, :)"},
    {"sdirk-2-3", "SDIRK, 2 stages, order 3 (Crouzeix, Norsett)",
     "g = 1/2 + sqrt(3)/6; A = [g, 0; 1 - 2g, g]; b = [1/2 1/2]"},
    {"sdirk-3-3", "SDIRK, 3 stages, order 3 (Alexander)",
     "g = rootof(6z^3 - 18z^2 + 9z - 1, 2/5)\n"
     "A = [g; (1 - g)/2, g; -(6g^2 - 16g + 1)/4, (6g^2 - 20g + 5)/4, g]; b = A(end, :)"},
    {"sdirk-3-4", "SDIRK, 3 stages, order 4 (Crouzeix)",
     "g = 1/2 + cos(pi/18)/sqrt(3); d = 1/(6(2g - 1)^2)\n"
     "A = [g; 1/2 - g, g; 2g, 1 - 4g, g]; b = [d, 1 - 2d, d]"},
    {"sdirk-5-4", "SDIRK, 5 stages, order 4 (Hairer and Wanner)",
     "A = [1/4; 1/2 1/4; 17/50 -1/25 1/4; 371/1360 -137/2720 15/544 1/4\n"
     "     25/24 -49/48 125/16 -85/12 1/4]\n"
     "b = A(end, :)"},
    {"tr-bdf2", "TR-BDF2", "d = 1 - sqrt(2)/2; w = sqrt(2)/4; A = [0; d d; w w d]; b = A(end, :)"},
};

const int BUILTIN_SCHEME_COUNT = sizeof BUILTIN_SCHEMES / sizeof *BUILTIN_SCHEMES;
