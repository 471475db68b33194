add_library(truecurve_region_checks STATIC
  crowd_checks.cpp
  crowds.cpp
  outlines.cpp
  set_checks.cpp
  divide_checks.cpp)
truecurve_configure(truecurve_region_checks)
truecurve_compile_in_batches(truecurve_region_checks)
target_link_libraries(truecurve_region_checks PUBLIC truecurve_fuzz_support truecurve_referee)
