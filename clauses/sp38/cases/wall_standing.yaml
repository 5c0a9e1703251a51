# svod report sp38.wall_standing clauses/sp38/cases/wall_standing.yaml -o wall.html
# A caisson breakwater on a rubble mound. The report draws the pressure diagrams under crest and trough.
h: 3 m          # the 1 % wave
lambda: 66 m
rho: 1.025 t/m^3

d_b: 13 m       # depth to the bed
d_f: 10 m       # to the base of the caisson
d_br: 9 m       # over the berm blocks
k_br: 0.5       # for illustration: read yours from figure 3, or try 0 and 1 and keep the worse
z_sup: 5 m      # top of the wall above the design level
a: 11 m         # width of the base
