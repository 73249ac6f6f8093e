function run_kit()
% Calls your functions on the arrays in "inputs", and saves what they return in "results".
  here = fileparts(mfilename('fullpath'));
  results = fullfile(here, 'results');
  if ~exist(results, 'dir')
    mkdir(results);
  end
  u = load(fullfile(here, 'inputs', 'u.txt'));
  f = load(fullfile(here, 'inputs', 'f.txt'));
  coarse = load(fullfile(here, 'inputs', 'coarse.txt'));
  h = 1 / (size(u, 1) - 1);

  names = {'sweep', 'residual', 'restrict', 'prolong', 'vcycle', 'fmg'};
  inputs = {{u, f, h}, {u, f, h}, {f}, {coarse}, {u, f, h}, {f, h}};
  remove(fullfile(results, 'vcycle2.txt'));
  for k = 1:numel(names)
    name = names{k};
    remove(fullfile(results, [name '.txt']));
    remove(fullfile(results, [name '.error']));
    try
      result = feval(name, inputs{k}{:});
      store(fullfile(results, [name '.txt']), result);
      if strcmp(name, 'vcycle')
        store(fullfile(results, 'vcycle2.txt'), vcycle(result, f, h));
      end
      fprintf('%s: saved\n', name);
    catch problem
      report(results, name, problem);
    end
  end
end

function remove(path)
  if exist(path, 'file')
    delete(path);
  end
end

function store(path, array)
  file = fopen(path, 'w');
  fprintf(file, [repmat('%.17g ', 1, size(array, 2)) '\n'], full(array).');
  fclose(file);
end

function report(results, name, problem)
  if strcmp(problem.identifier, 'kit:todo')
    fprintf('%s: not written yet\n', name);
    return;
  end
  message = problem.message;
  if ~isempty(problem.stack) && ~strcmp(problem.stack(1).name, 'run_kit')
    message = sprintf('%s, line %d: %s', problem.stack(1).name, problem.stack(1).line, message);
  end
  file = fopen(fullfile(results, [name '.error']), 'w');
  fprintf(file, '%s', message);
  fclose(file);
  fprintf('%s: %s\n', name, message);
end
