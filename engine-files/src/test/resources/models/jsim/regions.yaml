stations:
  - {name: a, serviceTime: 0.3}
  - {name: b, serviceTime: 0.4}
  - {name: c, serviceTime: 0.5, capacity: 1}
  - {name: d, serviceTime: 0.5}
resources:
  - {name: few, units: 1, stations: [a, b], classes: [y]}
  - {name: room, units: 2, stations: [a, b]}
  - {name: lines, units: 2, capacity: 2}
operations:
  - {name: call, hold: lines, route: [c, d, d]}
classes:
  - {name: x, arrivalRate: 0.8, route: [a, b, call]}
  - {name: y, population: 2, thinkTime: 2, route: [a, b]}
