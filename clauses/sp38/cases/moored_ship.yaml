# svod eval sp38.moored_ship clauses/sp38/cases/moored_ship.yaml
# A laden tanker rides out a storm at a quay: wind and current give the force on each bollard.

# Above water
wind.group: 2             # table 7: storms at the berth, so the 50-year wind and current
wind.A_side: 2600 m^2
wind.A_front: 620 m^2
wind.a_side: 218 m
wind.a_front: 32 m
wind.V_n: 24 m/s          # one-minute means, across and along the ship
wind.V_l: 14 m/s

# Under water
current.ship_type: tanker
current.L_s: 210 m
current.B_s: 32 m
current.T_s: 12 m
current.d: 15 m
current.delta: 0.8
current.W_vol: 64500 m^3
current.A_side: 2450 m^2
current.A_front: 380 m^2
current.V_n: 0.3 m/s
current.V_l: 1.1 m/s
current.rho: 1025 kg/m^3

# Mooring
fleet: sea
l_max: 218 m
W: 66100 t
position: edge            # bollards at the quay edge
laden: true
