truecurve_find_library(gmp)
truecurve_find_library(mpfr)
truecurve_find_library(mpfi)

add_library(truecurve_predicates STATIC
  algebraic_value.cpp
  arctangent.cpp
  descartes.cpp
  elimination.cpp
  gcd.cpp
  interval.cpp
  interval_descartes.cpp
  isolation.cpp
  kronecker.cpp
  modular.cpp
  polynomial.cpp
  rational.cpp
  rational_function.cpp
  real_root.cpp
  rounding.cpp
  sturm.cpp
  wide_bernstein.cpp
  worker_thread.cpp)
truecurve_configure(truecurve_predicates)
truecurve_compile_in_batches(truecurve_predicates)
target_include_directories(truecurve_predicates PUBLIC ${PROJECT_SOURCE_DIR}/include)
target_link_libraries(truecurve_predicates PUBLIC truecurve_mpfi truecurve_mpfr truecurve_gmp
  Threads::Threads)
