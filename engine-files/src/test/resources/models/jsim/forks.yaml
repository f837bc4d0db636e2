stations:
  - {name: a, serviceTime: 0.3}
  - {name: b, serviceTime: 0.3}
  - {name: c, serviceTime: 0.4}
operations:
  - {name: quorum, parallel: [a, a, both], waitFor: 2}
  - {name: both, parallel: [b, slowly]}
  - {name: slowly, station: b, serviceTime: 0.6, serviceScv: 0.5}
  - {name: some, parallel: [a, c, c], choose: 2}
  - {name: log, parallel: [c], waitFor: 0}
classes:
  - {name: x, population: 2, thinkTime: 3, route: [quorum, some, log]}
