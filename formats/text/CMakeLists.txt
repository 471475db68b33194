add_library(truecurve_text STATIC
  decimal_text.cpp
  double_text.cpp
  encoding.cpp
  input_file.cpp
  line_reader.cpp
  output_file.cpp
  strings.cpp
  warnings.cpp)
truecurve_configure(truecurve_text)
truecurve_compile_in_batches(truecurve_text)
target_link_libraries(truecurve_text PUBLIC truecurve_kernel fmt::fmt
  PRIVATE truecurve_predicates)
