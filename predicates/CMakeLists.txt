truecurve_find_library(gmp)
truecurve_find_library(mpfr)

add_library(truecurve_predicates STATIC
  checkpoint.cpp
  roots/algebraic_value.cpp
  floating/arctangent.cpp
  roots/descartes.cpp
  polynomial/elimination.cpp
  polynomial/gcd.cpp
  floating/interval.cpp
  roots/interval_descartes.cpp
  roots/isolation.cpp
  polynomial/kronecker.cpp
  polynomial/modular.cpp
  polynomial/polynomial.cpp
  rational.cpp
  polynomial/rational_function.cpp
  roots/real_root.cpp
  floating/rounding.cpp
  roots/quadratic.cpp
  roots/sturm.cpp
  roots/double_double_bernstein.cpp
  roots/corner_search.cpp
  roots/system_root.cpp
  floating/rounding_watch.cpp
  floating/sine_table.cpp)
truecurve_configure(truecurve_predicates)
truecurve_compile_in_batches(truecurve_predicates)
target_include_directories(truecurve_predicates PUBLIC ${PROJECT_SOURCE_DIR}/include)
target_link_libraries(truecurve_predicates PUBLIC truecurve_mpfr truecurve_gmp
  Threads::Threads)
