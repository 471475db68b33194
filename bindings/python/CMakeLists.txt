find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module)
execute_process(COMMAND ${Python_EXECUTABLE} -m nanobind --cmake_dir
  OUTPUT_VARIABLE nanobind_ROOT OUTPUT_STRIP_TRAILING_WHITESPACE)
find_package(nanobind CONFIG REQUIRED)

nanobind_add_module(truecurve_python NB_SUPPRESS_WARNINGS
  extension/batch.cpp
  extension/check.cpp
  extension/control.cpp
  extension/curves.cpp
  extension/exports.cpp
  extension/formats.cpp
  extension/module.cpp
  extension/pen_reader.cpp
  extension/pen_writer.cpp
  extension/polygons.cpp
  extension/queries.cpp
  extension/regions.cpp
  extension/offsets.cpp)
truecurve_configure(truecurve_python)
truecurve_compile_in_batches(truecurve_python)
set_target_properties(truecurve_python PROPERTIES OUTPUT_NAME _core)
target_link_libraries(truecurve_python
  PRIVATE truecurve_json truecurve_path_data truecurve_kernel truecurve_predicates)
install(TARGETS truecurve_python LIBRARY DESTINATION truecurve COMPONENT python)

# What checks/batch_speed.py measures the module against.
add_executable(truecurve_batch_baseline EXCLUDE_FROM_ALL checks/batch_baseline.cpp)
truecurve_configure(truecurve_batch_baseline)
target_link_libraries(truecurve_batch_baseline PRIVATE truecurve_kernel)
