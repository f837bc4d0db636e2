timeUnit: ms
stations:
  - {name: app, servers: 4, replicas: 3, balancing: round-robin, discipline: ps, serviceTime: 8}
  - name: desk
    serviceTime: 0.04 s
    capacity: 12
    whenFull: {report: block}
    patience: {browse: 2 s, report: inf}
    discipline: priority
  - name: oven
    serviceTime: 9
    capacity: inf
    breakdowns: {timeToFailure: 1 min, repairTime: 0.5 s, repairScv: 2}
    setup: {time: 3, scv: 0.5, every: 2.5}
    serviceBatch: 4
    fullBatches: true
  - {name: lathe}
resources:
  - {name: threads, units: 50, cost: 0.25, capacity: 80}
  - {name: floor, units: 6, stations: [oven, gate], classes: [report]}
operations:
  - {name: page, hold: threads, route: [app, fetch, turn, gate]}
  - {name: fetch, parallel: [desk, lookup, lookup], choose: 2, waitFor: 1}
  - name: lookup
    entry: app
    routing: {app: {desk: 0.25, bake: 0.25}}
    balancing: {app: shortest-queue}
  - {name: bake, visits: {oven: 1.5}}
  - {name: turn, station: lathe, serviceTime: 0.003 s, serviceScv: 0.5}
  - {name: gate, route: []}
classes:
  - {name: browse, arrivalRate: 10/s, priority: -1, route: [page]}
  - name: report
    arrivals: {app: 1/s}
    routing: {app: {desk: 0.5, page: 0.5}}
    balancing: {app: two-choices}
