# A gear line with little room between its machines. One that has no place for its finished part
# stands blocked, so a breakdown of the grinder stops the lathes too.
format: 1
name: Gear factory
timeUnit: min
stations:
  - name: saw
    serviceTime: 2 min
    serviceScv: 0.1
    setup: {time: 5 min, scv: 0.2, every: 10}      # a new bar
  - name: lathes
    serviceTime: 5.5 min
    serviceScv: 0.2
    servers: 2
    capacity: 6                                   # two in the machines, four on the conveyor
    whenFull: block
    breakdowns: {timeToFailure: 5 h, repairTime: 15 min}
  - name: grinder
    serviceTime: 3 min
    serviceScv: 0.1
    capacity: 4
    whenFull: block
    breakdowns: {timeToFailure: 3 h, repairTime: 12 min, repairScv: 0.5}
  - name: furnace
    serviceTime: 22 min
    serviceScv: 0
    serviceBatch: 8
    fullBatches: true                             # it is fired only when full
    capacity: 18
    whenFull: block
classes:
  - {name: gears, arrivalRate: 15/h, arrivalScv: 0.5, route: [saw, lathes, grinder, furnace]}
