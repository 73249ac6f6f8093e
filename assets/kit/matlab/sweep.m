function u = sweep(u, f, h)
% Returns u after one sweep. On a grid of n cells, u and f have {{shape}}.
% At the inner vertices, {{inner}}. There the new value is
%
%   {{sweep}}
%
% {{order}}
% The boundary values stay as they are.
  w = {{weight}};
  error('kit:todo', 'Not written yet.');
end
