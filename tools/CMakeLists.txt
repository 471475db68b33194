find_package(CLI11 REQUIRED)

add_subdirectory(generators)

# CLI11 is slow to compile and runs once, so the files that use it are one unit, not optimised.
add_library(truecurve_command_line OBJECT
  boolean/boolean_command.cpp
  clip/clip_command.cpp
  common/common_options.cpp
  common/drawing_arguments.cpp
  intersect/intersect_command.cpp
  main.cpp
  common/man_page.cpp
  query/query_command.cpp
  offset/offset_commands.cpp
  divide/divide_command.cpp)
truecurve_configure(truecurve_command_line)
truecurve_compile_in_batches(truecurve_command_line)
target_compile_options(truecurve_command_line PRIVATE -O0)
target_compile_definitions(truecurve_command_line PRIVATE TRUECURVE_VERSION="${PROJECT_VERSION}")
target_link_libraries(truecurve_command_line
  PUBLIC truecurve_drawing_file truecurve_json truecurve_predicates PRIVATE CLI11::CLI11)

add_executable(truecurve_command
  boolean/combine_drawings.cpp
  clip/clip_drawing.cpp
  intersect/contact_json.cpp
  intersect/contact_plot.cpp
  intersect/contact_table.cpp
  common/drawing_input.cpp
  common/filled_input.cpp
  common/drawing_output.cpp
  intersect/intersect_drawings.cpp
  intersect/pair_search.cpp
  common/plot.cpp
  common/progress.cpp
  query/query_stream.cpp
  common/result_plot.cpp
  common/region_output.cpp
  offset/offset_drawing.cpp
  offset/outline_strokes.cpp
  offset/fit_arcs.cpp
  divide/divide_drawings.cpp)
truecurve_configure(truecurve_command)
truecurve_compile_in_batches(truecurve_command)
set_target_properties(truecurve_command PROPERTIES
  OUTPUT_NAME truecurve RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(truecurve_command PRIVATE truecurve_command_line)

add_subdirectory(oracle)
