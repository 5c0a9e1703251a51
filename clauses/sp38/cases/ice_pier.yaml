# svod eval sp38.ice_pier clauses/sp38/cases/ice_pier.yaml
# A round-nosed weir pier in the spring ice run.

nose: round
b: 3 m
h_d: 0.8 m                # at the exceedance of table 16
V: 1.2 m/s                # try the least speed too: crushing peaks at a low one
A: 20000 m^2
R_c: 1.6 MPa              # from tests, or R_c_spring of sp38.ice_strength
rho: 1000 kg/m^3
season: spring
