add_library(truecurve_path_data STATIC
  arc_command.cpp
  lines_data.cpp
  path_data.cpp
  path_writer.cpp
  public_path_data.cpp
  region_data.cpp
  scanner.cpp
  text.cpp)
truecurve_configure(truecurve_path_data)
truecurve_compile_in_batches(truecurve_path_data)
target_link_libraries(truecurve_path_data PUBLIC truecurve_text PRIVATE truecurve_predicates)

if(NOT truecurve_reads_files)
  return()
endif()
find_package(pugixml REQUIRED)

add_library(truecurve_svg STATIC
  basic_shapes.cpp
  document.cpp
  element.cpp
  doctype.cpp
  expansion.cpp
  lengths.cpp
  sketch.cpp
  style.cpp
  svg_reader.cpp
  svg_writer.cpp
  transform_list.cpp
  view_box.cpp
  stroke_reader.cpp
  colour.cpp
  css_syntax.cpp
  clip_reader.cpp
  paint_reader.cpp
  placement.cpp
  properties.cpp
  selectors.cpp
  attribute_reader.cpp)
truecurve_configure(truecurve_svg)
truecurve_compile_in_batches(truecurve_svg)
target_link_libraries(truecurve_svg PUBLIC truecurve_path_data truecurve_files
  PRIVATE truecurve_predicates pugixml::pugixml)
