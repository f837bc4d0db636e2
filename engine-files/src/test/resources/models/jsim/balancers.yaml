stations:
  - {name: web, serviceTime: 1, replicas: 2, balancing: round-robin}
  - {name: app, serviceTime: 1, replicas: 2, balancing: shortest-queue}
  - {name: fast, serviceTime: 0.5}
  - {name: slow, serviceTime: 1.5}
classes:
  - name: x
    arrivals: {web: 1}
    routing: {web: {app: 1}, app: {fast: 0.5, slow: 0.5}}
    balancing: {app: shortest-queue}
