# Shoppers browse without getting in each other's way, then join one line for the checkouts.
format: 1
name: Department store
timeUnit: min
stations:
  - {name: floor,    serviceTime: 45 min, servers: inf}
  - {name: checkout, serviceTime: 4 min,  servers: 4}
classes:
  - name: shoppers
    arrivalRate: 40/h
    route: [floor, checkout]
