# svod eval iso12494.lattice clauses/iso12494/cases/panel.yaml
# One 3 m by 3 m face of a lattice tower, under rime.
ice_class: R4
gamma: 500 kg/m^3
A_panel: 9 m^2

#        legs    diagonals  horizontal
W:       [90 mm,  40 mm,    40 mm]
length:  [6 m,    8.5 m,    3 m]      # all members of a kind together
profile: [A,      E,        C]        # tube, angle open to the wind, flat
alpha:   [90 deg, 45 deg,   0 deg]    # to the wind that brings the ice
