stations:
  - {name: a, serviceTime: 1, capacity: 2, whenFull: block}
  - {name: b, serviceTime: 0.8, capacity: 4, whenFull: block}
classes:
  - {name: x, population: 5, reference: a, routing: {a: {b: 1}, b: {a: 1}}}
