add_library(truecurve_boolean_checks STATIC boolean_checks.cpp)
truecurve_configure(truecurve_boolean_checks)
target_compile_options(truecurve_boolean_checks PRIVATE -O0)
target_link_libraries(truecurve_boolean_checks PUBLIC truecurve_drawing_file)

set_property(SOURCE boolean_test.cpp PROPERTY
  COMPILE_DEFINITIONS TRUECURVE_CASES_DIRECTORY="${PROJECT_SOURCE_DIR}/tests/cases")
truecurve_add_tests(booleans
  SOURCES boolean_test.cpp export_test.cpp
  LIBRARIES truecurve_boolean_checks truecurve_json)

# For scripts/check-booleans.
add_executable(icon_pairs EXCLUDE_FROM_ALL icon_pairs.cpp)
truecurve_configure(icon_pairs)
target_link_libraries(icon_pairs PRIVATE truecurve_boolean_checks)
