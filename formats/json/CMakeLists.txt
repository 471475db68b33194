add_library(truecurve_json STATIC
  answer_writer.cpp
  json_writer.cpp)
truecurve_configure(truecurve_json)
target_link_libraries(truecurve_json PUBLIC truecurve_text)
