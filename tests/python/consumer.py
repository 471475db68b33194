"""A first use of the installed package, run from outside the checkout."""

import math

import truecurve

plate = truecurve.Path.from_path_data("M0 0H4V4H0Z")
hole = truecurve.Circle((4, 2), 1)
assert [hit.point for hit in truecurve.intersect(plate, hole).points] == [
    (4, 1),
    (4, 3),
]
rest = truecurve.Region(plate) - truecurve.Region(hole)
assert math.isclose(rest.area(), 16 - math.pi / 2)
print("truecurve", truecurve.__version__, rest.to_path().to_path_data())
