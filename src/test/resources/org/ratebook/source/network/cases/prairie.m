function mpc = prairie
% An illustrative case; it's [not] real.
mpc.version = '2';
mpc.baseMVA = 100;
mpc.bus = [
  1 3 0  0 0   0 1 1 0 345 1 1.1 0.9;  % the slack
  2 2 60 9 1.5 0 2 1 0 138 1 1.1 0.9
  3, 1, 30, 0, 0, 0, 2, ... the row goes on
     1, 0, 138, 1, 1.1, 0.9; 4 4 11 0 0 0 2 1 0 138 1 1.1 0.9];
%{
mpc.baseMVA = 1;
%}
mpc.gen = [
  1 80 0 Inf -Inf 1 250 1 Inf 0;
  1 10 0 99  -99  1 0   0 20  0;
];
mpc.branch = [
  1 2 0 0.3   0 0 0 0 0    0  1;
  2 1 0 2e-1  0 0 0 0 1.05 0  0;
  1 3 0 0.1   0 0 0 0 0    -3 1;
  2 3 0 -0.02 0 0 0 0 0    0  1;
  3 4 0 0.1   0 0 0 0 0    0  1;
];
mpc.dcline = [
  1 3 1 20 0 0 0 1 1 0 50 0 0 0 0 1 0.05;
  1 2 0 30 0 0 0 1 1 0 50 0 0 0 0 0 0;
];
mpc.bus_name = {
  'MILL; 100%';
  'O''NEILL';
  'CAÑON CITY';
  'SPARE';
};
