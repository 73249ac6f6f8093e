function fc = restrict(r)
% Returns the restriction of r to the grid with half as many cells. It is zero on the boundary.
% Along each axis, the coarse vertex k lies on the fine vertex {{coincide}}.
% {{restriction}}
  error('kit:todo', 'Not written yet.');
end
