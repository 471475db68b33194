set(referee ../referee/queries)
add_library(truecurve_query_referee STATIC
  ${referee}/conic_angles.cpp
  ${referee}/departures.cpp
  ${referee}/quadrature.cpp
  ${referee}/searches.cpp
  ${referee}/values.cpp)
truecurve_configure(truecurve_query_referee)
truecurve_compile_in_batches(truecurve_query_referee)
target_link_libraries(truecurve_query_referee PUBLIC truecurve_referee)

add_library(truecurve_query_checks STATIC
  cases.cpp
  judging.cpp
  measure_checks.cpp
  parameter_checks.cpp
  predicate_checks.cpp
  search_checks.cpp)
truecurve_configure(truecurve_query_checks)
truecurve_compile_in_batches(truecurve_query_checks)
target_link_libraries(truecurve_query_checks PUBLIC truecurve_fuzz_verdicts truecurve_query_referee)
