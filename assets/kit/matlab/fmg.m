function u = fmg(f, h)
% Returns the result of one pass of full multigrid, with u = 0 on the boundary.
%
% On a grid of 2 cells, run vcycle from the guess zero.
%
% On a larger grid:
% 1. Restrict f, and run fmg on the coarse grid, with the spacing 2*h.
% 2. Prolong its result. That is the first guess.
% 3. Run one vcycle.
  error('kit:todo', 'Not written yet.');
end
