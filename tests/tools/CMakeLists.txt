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
  SOURCES boolean_command_test.cpp clip_command_test.cpp offset_command_test.cpp
    stroke_command_test.cpp attributes_test.cpp cut_command_test.cpp
  LIBRARIES truecurve_command_runner)

add_executable(planted_library planted_library.cpp)
truecurve_configure(planted_library)
target_link_libraries(planted_library PRIVATE truecurve_json)
truecurve_add_tests(oracle_command
  SOURCES oracle_command_test.cpp
  LIBRARIES truecurve_command_runner truecurve_corpus)
add_dependencies(oracle_command_tests planted_library)
target_compile_definitions(oracle_command_tests PRIVATE
  TRUECURVE_COMMAND="$<TARGET_FILE:truecurve_command>"
  PLANTED_LIBRARY="$<TARGET_FILE:planted_library>"
  CORPUS_V1="${CMAKE_CURRENT_SOURCE_DIR}/corpus_v1.jsonl")
