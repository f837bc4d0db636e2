# A phone menu sends callers to claims or to policy service, who pass a few on to each other.
format: 1
name: Call centre
timeUnit: h
stations:
  - {name: menu,   serviceTime: 30 s}
  - {name: claims, serviceTime: 6 min, servers: 3}
  - {name: policy, serviceRate: 3/h,   servers: 7}
classes:
  - name: calls
    arrivals: {menu: 35/h}
    routing:              # what a row lacks of 1 leaves the network
      menu:   {claims: 0.55, policy: 0.45}
      claims: {policy: 0.02}
      policy: {claims: 0.01}
