# svod eval vnimi.plane pit_wall.yaml
# A 300 m wall with no adverse surfaces. Strengths are design values, already divided by the safety factor.
H: 300 m
alpha: 45 deg                      # the proposed angle: n_min and H_lim are for it
k_n: 40 tf/m^2
rho_n: 26 deg
gamma: 2.5 tf/m^3
