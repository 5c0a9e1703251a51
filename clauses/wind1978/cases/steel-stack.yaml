# svod eval wind1978.tower clauses/wind1978/cases/steel-stack.yaml
# A lined steel stack, 60 m high and 2.4 m across. Every list starts with the top segment.
region: 3
terrain: suburban
kind: chimney
form: tower
damping: steel
h: [10 m, 10 m, 10 m, 10 m, 10 m, 10 m]
S: 24 m^2            # one value serves for every segment
c: 0.7
M: [9 t, 9 t, 10 t, 11 t, 12 t, 14 t]
# The first mode, from a frame analysis. Deflections y and y_0 under a unit tip force can stand for both lines.
T: 1.15 s
alpha: [0.88, 0.65, 0.43, 0.24, 0.09, 0.01]
