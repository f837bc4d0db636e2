# The back end of a travel site. A server is one core or worker, and its cost is per month.
# A thread is held while its request waits for the calls below, so threads run out before cores do.
format: 1
name: Travel site
timeUnit: ms
stations:
  - {name: gateway,  serviceTime: 1 ms,  servers: 2, cost: 20, discipline: ps}
  - {name: app,      serviceTime: 12 ms, servers: 2, cost: 35, discipline: ps, replicas: 3, balancing: round-robin}
  - {name: flights,  serviceTime: 30 ms, servers: 4, cost: 60, replicas: 2, balancing: shortest-queue}
  - {name: cache,    serviceTime: 0.5 ms, cost: 60}
  - {name: database, serviceTime: 14 ms, servers: 2, cost: 240}
  - {name: payments, serviceTime: 200 ms, servers: inf}   # a provider's API, which never queues
resources:
  - {name: threads,     units: 16, cost: 1}
  - {name: connections, units: 4,  cost: 5}
operations:
  - {name: search, hold: threads, route: [app, offers, render]}
  - {name: book,   hold: threads, route: [app, query, payments, query]}
  - {name: offers, parallel: [flights, hotels]}                 # ends with the slower of the two
  - {name: hotels, entry: cache, routing: {cache: {query: 30%}}}   # a miss
  - {name: query,  hold: connections, route: [database]}
  - {name: render, station: app, serviceTime: 6 ms, serviceScv: 0.25}
classes:
  - {name: searches, arrivalRate: 150/s, route: [gateway, search]}
  - {name: bookings, arrivalRate: 10/s,  route: [gateway, book]}
