find_package(pugixml REQUIRED)

add_library(truecurve_svg STATIC
  arc_command.cpp
  basic_shapes.cpp
  document.cpp
  element.cpp
  entities.cpp
  expansion.cpp
  lengths.cpp
  path_data.cpp
  path_writer.cpp
  scanner.cpp
  sketch.cpp
  style.cpp
  svg_reader.cpp
  svg_writer.cpp
  text.cpp
  transform_list.cpp
  view_box.cpp)
truecurve_configure(truecurve_svg)
truecurve_compile_in_batches(truecurve_svg)
truecurve_compile_in_batches(truecurve_svg)
target_link_libraries(truecurve_svg PUBLIC truecurve_geometry PRIVATE pugixml::pugixml)
