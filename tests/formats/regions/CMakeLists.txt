add_library(truecurve_boolean_checks STATIC boolean_checks.cpp export_checks.cpp lattice_booleans.cpp)
truecurve_configure(truecurve_boolean_checks)
target_link_libraries(truecurve_boolean_checks PUBLIC truecurve_drawing_file)

set_property(SOURCE boolean_test.cpp PROPERTY
  COMPILE_DEFINITIONS TRUECURVE_CASES_DIRECTORY="${PROJECT_SOURCE_DIR}/tests/cases")
truecurve_add_tests(booleans
  SOURCES boolean_test.cpp export_test.cpp validity_test.cpp paint_test.cpp
  LIBRARIES truecurve_boolean_checks truecurve_json)

# For scripts/check-booleans and scripts/check-offsets.
foreach(program icon_pairs lattice_pairs offset_probe)
  add_executable(${program} EXCLUDE_FROM_ALL ${program}.cpp)
  truecurve_configure(${program})
  target_link_libraries(${program} PRIVATE truecurve_boolean_checks)
endforeach()
