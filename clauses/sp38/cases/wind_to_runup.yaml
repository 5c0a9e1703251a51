# svod eval sp38.wind_to_runup clauses/sp38/cases/wind_to_runup.yaml
# Run-up on the riprap face of an earth dam, from the wind over its reservoir.
fetch_case: deep   # the reservoir is deeper than half a wavelength
V_w: 22 m/s        # wind over the water, not at the weather station
L: 8 km
t: 6 hour

ctg_phi: 3         # a slope of 1:3
cover: granular
r: 0.3 m           # mean size of the stone
p_run: 1           # exceedance of the run-up, %
alpha: 20 deg      # between the wave front and the water line

# With a printed copy at hand, chart readings replace our formulas:
# sea.k_i: 2.1     # figure А.2
# bank.k_run: 1.4  # figure Д.1
