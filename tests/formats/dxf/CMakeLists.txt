truecurve_add_tests(dxf
  SOURCES join_test.cpp reader_test.cpp writer_test.cpp
  LIBRARIES truecurve_dxf)

# For scripts/check-dxf.
add_executable(dxf_probe EXCLUDE_FROM_ALL probe.cpp)
truecurve_configure(dxf_probe)
target_link_libraries(dxf_probe PRIVATE truecurve_dxf truecurve_json)
