# Bytes to hard cases. This depends on GMP alone: not on the kernel, and not on CGAL.
add_library(truecurve_generators STATIC
  bezier_algebra.cpp
  curve_pairs.cpp
  curves.cpp
  families.cpp
  numbers.cpp
  polynomials.cpp
  protocol_text.cpp
  raw_curve.cpp
  outline_families.cpp
  plain_pairs.cpp)
truecurve_configure(truecurve_generators)
truecurve_compile_in_batches(truecurve_generators)
target_link_libraries(truecurve_generators PUBLIC truecurve_gmp)
