find_package(CLI11 REQUIRED)

add_subdirectory(generators)

add_executable(truecurve_command
  boolean_command.cpp
  combine_drawings.cpp
  common_options.cpp
  contact_json.cpp
  contact_plot.cpp
  contact_table.cpp
  drawing_input.cpp
  intersect_command.cpp
  intersect_drawings.cpp
  main.cpp
  pair_search.cpp
  plot.cpp
  progress.cpp
  query_command.cpp
  query_stream.cpp
  region_plot.cpp)
truecurve_configure(truecurve_command)
target_link_libraries(truecurve_command PRIVATE truecurve_predicates)
set_target_properties(truecurve_command PROPERTIES
  OUTPUT_NAME truecurve RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_compile_definitions(truecurve_command PRIVATE TRUECURVE_VERSION="${PROJECT_VERSION}")
target_link_libraries(truecurve_command PRIVATE truecurve_drawing_file truecurve_json CLI11::CLI11)
