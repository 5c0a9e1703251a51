# svod eval wind1978.column clauses/wind1978/cases/process-column.yaml
# A steel process column, 48 m high, on its own footing: from the site to the design moment in one run.
region: 3
terrain: open
kind: tall
damping: steel
h: [8 m, 8 m, 8 m, 8 m, 8 m, 8 m]   # from the top down
d: 2.6 m                            # over the insulation
EJ: 2.0e7 kN*m^2
mu_0: 2.4 t/m
base: soil
R_soil: 0.25 MPa
J_f: 200 m^4                        # a footing 7 m square
