# svod eval sp38.wind_to_armour clauses/sp38/cases/wind_to_armour.yaml
# Sorted stone on the shore of a shallow lake, from the wind over it.
structure: shore_protection
structure_class: III   # table 1 then asks for the 5 % wave

fetch_case: shallow
V_w: 22 m/s            # wind over the water, not at the weather station
L: 18 km
d: 5 m

element: stone
unsorted: false
ctg_phi: 2.5           # a slope of 1:2.5
rho_m: 2.65 t/m^3
rho: 1 t/m^3
