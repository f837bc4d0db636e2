# Ten machines each run for 15 hours between failures, and share two mechanics.
format: 1
name: Machine repair
timeUnit: h
stations:
  - {name: repair, serviceTime: 2 h, servers: 2}
classes:
  - name: machines
    population: 10
    thinkTime: 15 h
    visits: {repair: 1}
