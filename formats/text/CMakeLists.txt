find_package(FastFloat REQUIRED)

add_library(truecurve_text STATIC
  decimal_text.cpp
  double_text.cpp
  encoding.cpp
  geometry.cpp
  line_reader.cpp
  strings.cpp
  warnings.cpp
  unique_names.cpp)
truecurve_configure(truecurve_text)
truecurve_compile_in_batches(truecurve_text)
target_link_libraries(truecurve_text PUBLIC truecurve_kernel fmt::fmt
  PRIVATE truecurve_predicates FastFloat::fast_float)
