add_library(truecurve_c OBJECT
  c/boundary.cpp c/control.cpp c/curves.cpp c/exports.cpp c/protocol.cpp c/queries.cpp c/regions.cpp
  c/divide.cpp c/offsets.cpp)
truecurve_configure(truecurve_c)
truecurve_compile_in_batches(truecurve_c)
target_compile_definitions(truecurve_c PRIVATE TRUECURVE_VERSION="${PROJECT_VERSION}")
target_link_libraries(truecurve_c PRIVATE truecurve_oracle_formats truecurve_predicates)

if(TRUECURVE_BUILD_PYTHON)
  add_subdirectory(python)
endif()
