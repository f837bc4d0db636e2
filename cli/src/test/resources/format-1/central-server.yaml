# Each request alternates between the processor and one of two disks until it is done.
format: 1
name: Central server
timeUnit: s
stations:
  - {name: terminal,  serviceTime: 5 s, servers: inf}
  - {name: cpu,       serviceTime: 8 ms, servers: 2, discipline: ps}
  - {name: fast-disk, serviceTime: 6 ms}
  - {name: slow-disk, serviceTime: 18 ms}
classes:
  - name: users
    population: 60
    reference: terminal   # one cycle is one request, the pause at the terminal included
    routing:
      terminal:  {cpu: 1}
      cpu:       {terminal: 0.05, fast-disk: 0.7, slow-disk: 0.25}
      fast-disk: {cpu: 1}
      slow-disk: {cpu: 1}
