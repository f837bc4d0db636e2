format: 1
name: 'Every key: "once"'
timeUnit: min
stations:
  - {name: Büro, serviceTime: 30 s, servers: 2, cost: 2.5, serviceScv: 0.5}
  - {name: no, serviceRate: {web: 120/h, redo: 4, batch: 1}, discipline: ps, serviceScv: {web: 2}}
  - {name: 007, serviceTime: 0.125, speedup: [1, 1.5], discipline: lcfs-pr}
  - {name: I/O, serviceTime: 1e-3, servers: inf}
  - {name: "=SUM(A1), x", serviceTime: 0.1, flowMultiplier: 2, variabilityFactor: 0.8}
  - {name: idle, serviceTime: 7}
classes:
  - name: web
    arrivals: {Büro: 0.25, I/O: 6/h}
    arrivalScv: {Büro: 2}
    routing:
      Büro: {no: 50%, "=SUM(A1), x": 1/4}
    switches:
      - {from: no, to: Büro, class: redo, probability: 0.125}
      - {from: no, to: Büro, class: dormant, probability: 0}
  - name: redo
    routing:
      Büro: {no: 1}
  - name: dormant
  - name: batch
    population: 1200
    thinkTime: 2 h
    reference: 007
    routing:
      no: {007: 1}
      007: {no: 0.75, 007: 0.25}
  - {name: scan, arrivalRate: 0.01, arrivalScv: 3, visits: {007: 1.5, I/O: 2}}
