% Times Octave queueing: solve.m mva|schweitzer|jackson MODEL.bin
% Prints the median seconds and the sum of the throughputs.
pkg load queueing
words = argv();
file = fopen(words{2}, "r", "ieee-be");
data = fread(file, Inf, "double")';
fclose(file);
stations = data(1);

function total = single_class(population, demands)
  [~, ~, ~, throughput] = qncsmva(population, demands, ones(size(demands)));
  total = throughput(1);
end

function total = schweitzer(population, demands)
  [~, ~, ~, throughput] = qncmmvabs(population, demands, ones(size(demands)));
  total = sum(throughput(:, 1));
end

function total = jackson(arrivals, times, routing)
  [~, ~, ~, throughput] = qnos(sum(arrivals), times, qnosvisits(routing, arrivals));
  total = sum(throughput);
end

if strcmp(words{1}, "jackson")
  moves = reshape(data(3 + 2 * stations:end), 3, []);
  routing = full(sparse(moves(1, :) + 1, moves(2, :) + 1, moves(3, :), stations, stations));
  arrivals = data(3:2 + stations);
  times = data(3 + stations:2 + 2 * stations);
  solve = @() jackson(arrivals, times, routing);
else
  classes = data(2);
  population = data(3:2 + classes);
  demands = reshape(data(3 + classes:end), stations, classes)';
  if classes == 1
    solve = @() single_class(population, demands);
  else
    solve = @() schweitzer(population, demands);
  end
end

total = solve();
seconds = zeros(1, 3);
for run = 1:numel(seconds)
  tic;
  solve();
  seconds(run) = toc;
end
printf("%.9g %.17g\n", median(seconds), total);
