stations:
  - {name: a, serviceTime: {gold: 0.2, rest: 1}, discipline: priority}
classes:
  - {name: gold, priority: -1, arrivalRate: 1, route: [a]}
  - {name: rest, priority: 4, arrivalRate: 0.4, route: [a]}
