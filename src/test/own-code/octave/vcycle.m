function u = vcycle(u, f, h)
  if size(u, 1) == 3
    u = u + h^2 / (4 - 2 * iscolumn(u)) * residual(u, f, h);
    return;
  end
  u = sweep(u, f, h);
  fc = restrict(residual(u, f, h));
  u = sweep(u + prolong(vcycle(0 * fc, fc, 2 * h)), f, h);
end
