function u = vcycle(u, f, h)
% Returns u after one V-cycle.
%
% A grid of 2 cells has one inner vertex. Solve its equation, and return:
%   {{coarsest}}
%
% On a larger grid:
% 1. Take {{pre}}.
% 2. Compute the residual, and restrict it.
% 3. Run vcycle on the coarse grid, from the guess zero, with the spacing 2*h.
% 4. Prolong its result, and add that to u.
% 5. Take {{post}}.
  error('kit:todo', 'Not written yet.');
end
