# Machines are steady and rework is erratic, so the times are far from exponential.
format: 1
name: Production line with rework
timeUnit: min
stations:
  - {name: cut,     serviceTime: 3.5 min, serviceScv: 0.1}
  - {name: weld,    serviceTime: 7 min,   serviceScv: 0.5, servers: 2}
  - {name: inspect, serviceTime: 3 min,   serviceScv: 0.25}
  - {name: rework,  serviceTime: 18 min,  serviceScv: 3}
  - {name: paint,   serviceTime: 4 min,   serviceScv: 0}
classes:
  - name: parts
    arrivals: {cut: 12/h}
    arrivalScv: 1.5
    routing:
      cut:     {weld: 1}
      weld:    {inspect: 1}
      inspect: {paint: 0.83, rework: 0.15}   # the other 2% are scrapped
      rework:  {weld: 1}
