"""What the runtime does for speed must not show in results, and must bound the memory of a search."""

import gc
import tracemalloc

import pytest
import svod

SLICED = """
axis layer
input k: number over layer
input N: integer = 5
axis slice = N
input x: number
cell: number = k * (x - slice / N)^2
require x < 2.5 for cell
total: number = sum(cell over layer, slice)
least: number = minimum(total for x from 0 to 3 steps 300)
grid: number over layer, slice = 10 * layer + slice
broken: number = 1 / (grid - 23)
"""


def test_generated_axes_are_innermost_and_results_keep_the_declared_order(write):
    module = svod.load(write(SLICED))
    result = module.evaluate({"k": [1, 2], "N": 3}, ["grid", "broken"])
    assert {name: axis.position for name, axis in module._compiled.program.axes.items()} == {"slice": 0, "layer": 1}
    assert result["grid"].value == [[11, 12, 13], [21, 22, 23]]
    assert result.problems[0].message.endswith("(layer 2; slice 3)")


def test_a_search_over_long_series_holds_few_trials_at_a_time(write):
    module, count = svod.load(write(SLICED)), 20_000
    module.evaluate({"k": [1, 2]}, ["least"])  # the imports are not to be counted
    gc.disable()
    tracemalloc.start()
    try:
        least = module.evaluate({"k": [1, 2], "N": count}, ["least"])["least"].value
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
        gc.enable()
    assert least == pytest.approx(3 * (count**2 - 1) / (12 * count))  # the sum of k, times N variances of slice / N
    assert peak < 301 * 2 * count * 8 / 2  # half of one matrix for the whole grid


def test_sines_of_different_series_are_kept_apart(write):
    text = "axis i\ninput a: deg over i\nb: deg = a + 60 deg\ns = sin(a) + 10 * sin(b) + 100 * sin(a) + cos(a - a)"
    assert svod.load(write(text)).evaluate({"a": ["30 deg", "90 deg"]}, ["s"])["s"].value == pytest.approx([61.5, 107])


MIXED = """
axis member
input w: number over member
[F 1] function thin(x: number): number = x ours "thin"
[F 2] function thick(x: number): number = 2 * x
function either_(x: number): number = thin(x) if x < 5; thick(x) otherwise
y: number = either_(w) if w < 2; 0 otherwise
z: number = either_(w)
"""


@pytest.mark.parametrize("widths", [[1, 3], [1, 9], [3, 9]])
def test_a_series_lists_all_that_its_elements_list_alone_and_strict_counts_only_that(write, widths):
    write("title: A norm", "norm.yaml")
    write("ref\tstate\tcaveat\nF 1\tclear\nF 2\tsubstitute\tthick\n", "items.tsv")
    module = svod.load(write(MIXED))
    assert not module.evaluate({"w": widths + [9]}, ["z"], strict=True).values
    alone = {remark.text for w in widths for remark in module.evaluate({"w": w}, ["y"]).unconfirmed}
    assert alone == ({"thin"} if 1 in widths else set())
    assert alone <= {remark.text for remark in module.evaluate({"w": widths}, ["y"]).unconfirmed}
    assert module.evaluate({"w": widths}, ["y"], strict=True)["y"].value == [w if w < 2 else 0 for w in widths]
