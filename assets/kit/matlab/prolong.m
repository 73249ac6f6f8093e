function c = prolong(uc)
% Returns the interpolation of uc to the grid with twice as many cells.
% Along each axis, the coarse vertex k lies on the fine vertex {{coincide}}, which copies its value.
% A fine vertex between two coarse ones gets their mean.
% {{centre}}
  error('kit:todo', 'Not written yet.');
end
