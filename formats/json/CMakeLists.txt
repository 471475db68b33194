find_package(nlohmann_json REQUIRED)

add_library(truecurve_json STATIC
  answer_writer.cpp
  curve_reader.cpp
  curve_writer.cpp
  json_document.cpp
  json_parser.cpp
  json_writer.cpp
  length_operation.cpp
  measure_operations.cpp
  json_scanner.cpp
  parameter_reader.cpp
  predicate_operations.cpp
  query.cpp
  region_operations.cpp
  search_operations.cpp
  offset_fields.cpp
  offset_operations.cpp
  outline_answers.cpp
  json_lines.cpp)
truecurve_configure(truecurve_json)
truecurve_compile_in_batches(truecurve_json)
target_link_libraries(truecurve_json PUBLIC truecurve_text
  PRIVATE truecurve_path_data nlohmann_json::nlohmann_json)
