find_package(CLI11 REQUIRED)

add_subdirectory(generators)

# CLI11 is slow to compile and runs once, so the files that use it are one unit, not optimised.
add_library(truecurve_command_line OBJECT
  boolean_command.cpp
  common_options.cpp
  intersect_command.cpp
  main.cpp
  man_page.cpp
  query_command.cpp)
truecurve_configure(truecurve_command_line)
truecurve_compile_in_batches(truecurve_command_line)
target_compile_options(truecurve_command_line PRIVATE -O0)
target_compile_definitions(truecurve_command_line PRIVATE TRUECURVE_VERSION="${PROJECT_VERSION}")
target_link_libraries(truecurve_command_line
  PUBLIC truecurve_drawing_file truecurve_json truecurve_predicates PRIVATE CLI11::CLI11)

add_executable(truecurve_command
  combine_drawings.cpp
  contact_json.cpp
  contact_plot.cpp
  contact_table.cpp
  drawing_input.cpp
  intersect_drawings.cpp
  pair_search.cpp
  plot.cpp
  progress.cpp
  query_stream.cpp
  region_plot.cpp)
truecurve_configure(truecurve_command)
truecurve_compile_in_batches(truecurve_command)
set_target_properties(truecurve_command PROPERTIES
  OUTPUT_NAME truecurve RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(truecurve_command PRIVATE truecurve_command_line)

add_subdirectory(oracle)
