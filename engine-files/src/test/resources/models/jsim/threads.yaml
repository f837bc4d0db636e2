stations:
  - {name: app, servers: 2, serviceTime: 0.3}
  - {name: db, serviceTime: 0.4}
resources:
  - {name: threads, units: 2, capacity: 4}
  - {name: connections, units: 1}
operations:
  - {name: page, hold: threads, route: [app, lookup, app]}
  - {name: lookup, entry: query, routing: {query: {query: 0.25}}}
  - {name: query, hold: connections, route: [db]}
classes:
  - {name: x, arrivalRate: 1.2, route: [page]}
  - {name: y, arrivalRate: 0.2, route: [query]}
