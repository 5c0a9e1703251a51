# svod eval vnimi.layered bedded_wall.yaml
# How high a 40 deg wall may be over level, weak contacts. Strengths are design values.
scheme: IX
alpha: 40 deg
beta: 0 deg                        # dip of the beds, positive toward the pit
k_n: 20 tf/m^2                     # across the beds
rho_n: 25 deg
k_cn: 10 tf/m^2                    # on the contacts
rho_cn: 15 deg
gamma: 2.5 tf/m^3
H_0: 193 m                         # read from a printed figure 6; leave it out to have it computed
