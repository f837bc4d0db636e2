format: 1
x-note: &shared {discipline: ps, serviceScv: {fresh: 4, retry: 0.5}}
stations:
  - {<<: *shared, name: cpu, serviceTime: {fresh: 20 ms, retry: 5 ms}, cost: 3}
  - {name: no, serviceRate: 6000/min, speedup: [1, 1.6, 2]}
classes:
  - name: fresh
    population: 40
    thinkTime: 2 s
    reference: cpu
    routing:
      cpu: {no: 1}
      no: {cpu: 90%}
    switches:
      - {from: no, to: cpu, class: retry, probability: 1/10}
  - name: retry
    switches:
      - {from: cpu, to: cpu, class: fresh, probability: 1}
