# svod eval gost26202.bracket clauses/gost26202/cases/reactor.yaml
# An upright reactor hung on four ribbed brackets with pads.
shell: cylinder
D: 1600 mm
s: 10 mm
c: 2 mm

design: A              # two ribs on a base plate
n: 4
even_load: true        # shimmed, so that all four bear
h_1: 360 mm            # height
l_1: 190 mm            # reach
g: 190 mm              # rib spacing

pad: true
b_2: 300 mm
b_3: 450 mm
s_2: 10 mm

condition: operating
G: 140 kN
M: 20 kN*m
p: 0.8 MPa

# From GOST 14249. These are sample values: work them out for your own vessel.
sigma_allow: 147 MPa
n_T: 1.5
phi: 1
