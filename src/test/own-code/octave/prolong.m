function c = prolong(uc)
  if iscolumn(uc)
    c = interp1(uc, (1:0.5:numel(uc))');
  else
    c = interp2(uc, 1);
  end
end
