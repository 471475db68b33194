find_package(pugixml REQUIRED)

add_library(truecurve_svg STATIC
  basic_shapes.cpp
  document.cpp
  element.cpp
  entities.cpp
  expansion.cpp
  lengths.cpp
  path_data.cpp
  scanner.cpp
  sketch.cpp
  style.cpp
  svg_reader.cpp
  text.cpp
  transform_list.cpp
  view_box.cpp)
truecurve_configure(truecurve_svg)
target_link_libraries(truecurve_svg PUBLIC truecurve_text PRIVATE pugixml::pugixml)
