function r = residual(u, f, h)
% Returns r = f - A u. It is zero on the boundary.
% At the inner vertices, {{inner}}. There
%
%   {{residual}}
  error('kit:todo', 'Not written yet.');
end
