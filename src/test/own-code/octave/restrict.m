function fc = restrict(r)
  fc = halve(r);
  if ~iscolumn(r)
    fc = halve(fc')';
  end
end

function c = halve(r)
  k = 3:2:size(r, 1) - 2;
  rim = zeros(1, size(r, 2));
  c = [rim; (r(k-1, :) + 2 * r(k, :) + r(k+1, :)) / 4; rim];
end
