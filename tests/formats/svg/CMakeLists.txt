truecurve_add_tests(svg
  SOURCES document_test.cpp path_data_test.cpp
  LIBRARIES truecurve_svg)
