function u = fmg(f, h)
  u = 0 * f;
  if size(f, 1) > 3
    u = prolong(fmg(restrict(f), 2 * h));
  end
  u = vcycle(u, f, h);
end
