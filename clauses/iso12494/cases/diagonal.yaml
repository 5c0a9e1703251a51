# svod eval iso12494.member clauses/iso12494/cases/diagonal.yaml
# A tubular diagonal of a mast on a hilltop, under rime.
ice_class: R5
gamma: 500 kg/m^3      # density of the rime
profile: A             # convex towards the wind
W: 48 mm               # width without ice
C_0: 1.2               # drag without ice, from the wind code
q: 600 Pa              # wind pressure acting with the ice: see iso12494.combination
theta: 50 deg          # between the wind and the axis
