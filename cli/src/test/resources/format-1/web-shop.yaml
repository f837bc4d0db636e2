# An online shop on an ordinary day. A server is one worker or core, and its cost is per month.
# The service times are made up, but of the size that traces of such a shop show.
format: 1
name: Web shop
timeUnit: ms
stations:
  - {name: gateway,  serviceTime: 2 ms,  servers: 2, cost: 20, discipline: ps}
  - {name: app,      serviceTime: {browse: 18 ms, checkout: 45 ms}, servers: 10, cost: 35, discipline: ps}
  - {name: cache,    serviceTime: 0.5 ms, servers: 1, cost: 60}
  - {name: search,   serviceTime: 40 ms, servers: 6, cost: 90}
  - {name: database, serviceTime: {browse: 6 ms, checkout: 15 ms}, servers: 3, cost: 240, discipline: ps}
  - {name: payments, serviceTime: 180 ms, servers: inf}   # a provider's API, which never queues
classes:
  - name: browse
    arrivals: {gateway: 300/s}
    routing:                                # what a row lacks of 1 goes back to the shopper
      gateway: {app: 1}
      app:     {cache: 0.7, search: 0.3}
      cache:   {database: 0.25}             # a miss
      search:  {database: 0.5}
  - name: checkout
    arrivalRate: 20/s
    route: [gateway, app, database, payments, app, database]
