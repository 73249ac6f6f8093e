function r = residual(u, f, h)
  r = zeros(size(u));
  k = 2:size(u, 1) - 1;
  if iscolumn(u)
    r(k) = f(k) - (2 * u(k) - u(k-1) - u(k+1)) / h^2;
  else
    r(k, k) = f(k, k) - (4 * u(k, k) - u(k-1, k) - u(k+1, k) - u(k, k-1) - u(k, k+1)) / h^2;
  end
end
