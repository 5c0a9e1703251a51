# svod report vnimi.section dump_on_clay.yaml -o dump_on_clay.html
# A 30 m dump at 1:2 on a bed of weak clay, 12 m thick, over rock. The report draws the critical surface.
surface: deep                      # arcs that leave through the floor or the toe

# The ground line, with the toe at the origin and x running into the dump.
x_g: [-90 m, 0 m, 60 m, 150 m]
y_g: [0 m, 0 m, 30 m, 30 m]

# Layers from the top down, spoil and clay, with their real strengths.
y_top: [30 m, 0 m]
k: [3 tf/m^2, 5.5 tf/m^2]
rho: [28 deg, 9 deg]
gamma: [1.8 tf/m^3, 1.9 tf/m^3]
y_min: -12 m                       # the top of the rock: no surface goes lower

H_90: 4 m                          # depth of the crack, from vnimi.strength
n_req: 1.2                         # warns if the factor is over 5 % from this
