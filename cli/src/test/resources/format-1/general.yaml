format: 1
stations:
  - {name: split, serviceTime: 0.4, serviceScv: 0.25, flowMultiplier: 2}
  - {name: work, serviceTime: 0.9, serviceScv: 3, servers: 3}
  - {name: measured, serviceTime: 0.3, variabilityFactor: 1.4}
classes:
  - name: parts
    arrivals: {split: 1, work: 0.2}
    arrivalScv: {split: 2}
    routing:
      split: {work: 1}
      work: {work: 0.1, measured: 0.8}
