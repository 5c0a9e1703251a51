# svod eval wind1978.glass clauses/wind1978/cases/shop-window.yaml
# A ground-floor pane, away from the corners of the building.
region: 1
kind: building
z: 2.5 m             # its centre
corner: false
a: 3 m
b: 2 m
h: 10 mm
R: 10 MPa
