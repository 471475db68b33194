find_package(nlohmann_json REQUIRED)

add_library(truecurve_json STATIC
  answer_writer.cpp
  curve_reader.cpp
  intersect_operation.cpp
  json_document.cpp
  json_parser.cpp
  json_writer.cpp
  member_scanner.cpp
  query.cpp)
truecurve_configure(truecurve_json)
target_link_libraries(truecurve_json PUBLIC truecurve_text
  PRIVATE truecurve_svg nlohmann_json::nlohmann_json)
