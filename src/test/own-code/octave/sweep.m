function u = sweep(u, f, h)
  if iscolumn(u)
    u = u + 2/3 * h^2 / 2 * residual(u, f, h);
  else
    u = u + 0.8 * h^2 / 4 * residual(u, f, h);
  end
end
