stations:
  - {name: a, serviceTime: 1, capacity: 3}
  - {name: b, serviceTime: 0.8, patience: 2}
  - {name: c, serviceTime: 0.5, capacity: 2, whenFull: {x: drop, y: wait}}
classes:
  - {name: x, arrivalRate: 1, route: [a, b, c]}
  - {name: y, arrivalRate: 0.5, route: [c]}
