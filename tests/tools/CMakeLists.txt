add_library(truecurve_command_runner STATIC command_runner.cpp)
truecurve_configure(truecurve_command_runner)
target_compile_definitions(truecurve_command_runner PRIVATE
  TRUECURVE_COMMAND="$<TARGET_FILE:truecurve_command>")
add_dependencies(truecurve_command_runner truecurve_command)

truecurve_add_tests(query_command
  SOURCES query_command_test.cpp
  LIBRARIES truecurve_command_runner)

truecurve_add_tests(jobs
  SOURCES jobs_test.cpp ordered_pool_test.cpp
  LIBRARIES truecurve_command_runner truecurve_predicates)
truecurve_uses_threads(jobs)

truecurve_add_tests(intersect_command
  SOURCES intersect_command_test.cpp intersect_dxf_test.cpp
  LIBRARIES truecurve_command_runner)

truecurve_add_tests(boolean_command
  SOURCES boolean_command_test.cpp
  LIBRARIES truecurve_command_runner)
