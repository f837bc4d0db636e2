# A call centre in its busiest hour. Business callers go first, and anyone hangs up in the end.
format: 1
name: Support line
timeUnit: min
stations:
  - {name: menu, serviceTime: 40 s, serviceScv: 0.2, servers: inf}
  - name: agents
    serviceTime: {business: 6 min, private: 4.5 min}
    servers: 12
    capacity: 18                                  # phone lines; the next caller hears a busy tone
    patience: {business: 4 min, private: 2.5 min} # the mean wait before hanging up
    discipline: priority
  - {name: experts, serviceTime: 10 min, servers: 3, patience: 8 min, discipline: priority}
classes:
  - name: business
    priority: 1                                   # the smaller goes first
    arrivals: {menu: 40/h}
    routing:
      menu:   {agents: 1}
      agents: {experts: 15%}
  - name: private
    priority: 2
    arrivals: {menu: 120/h}
    routing:
      menu:   {agents: 85%}                       # the menu answers the rest
      agents: {experts: 5%}
