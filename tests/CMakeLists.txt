add_library(truecurve_test_main STATIC support/main.cpp)
truecurve_configure(truecurve_test_main)
if(TRUECURVE_BOOST_HEADER_ONLY)
  find_package(Boost CONFIG REQUIRED)
  target_link_libraries(truecurve_test_main PUBLIC Boost::headers)
  # Boost 1.74 would use std::unary_function, which libc++ has removed.
  target_compile_definitions(truecurve_test_main PUBLIC BOOST_NO_CXX98_FUNCTION_BASE)
else()
  find_package(Boost CONFIG REQUIRED COMPONENTS unit_test_framework)
  target_compile_definitions(truecurve_test_main PUBLIC BOOST_TEST_DYN_LINK)
  target_link_libraries(truecurve_test_main PUBLIC Boost::unit_test_framework)
endif()

# Boost.Test's header takes longer to compile than most files of tests. Tools that read the compile
# commands cannot use another compiler's precompiled one.
if(CMAKE_EXPORT_COMPILE_COMMANDS)
  set(CMAKE_DISABLE_PRECOMPILE_HEADERS ON)
endif()
file(CONFIGURE OUTPUT test_headers.cpp CONTENT "")
add_executable(truecurve_test_headers ${CMAKE_CURRENT_BINARY_DIR}/test_headers.cpp)
truecurve_configure(truecurve_test_headers)
target_compile_options(truecurve_test_headers PRIVATE -O0)
target_link_libraries(truecurve_test_headers PRIVATE truecurve_test_main)
target_precompile_headers(truecurve_test_headers PRIVATE
  <boost/test/unit_test.hpp> <algorithm> <filesystem> <functional> <random> <gmpxx.h>)

# One Boost.Test program, run as one CTest test. Optimising its own code would only slow the build.
function(truecurve_add_tests name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LIBRARIES")
  add_executable(${name}_tests ${arg_SOURCES})
  truecurve_configure(${name}_tests)
  target_compile_options(${name}_tests PRIVATE -O0)
  target_precompile_headers(${name}_tests REUSE_FROM truecurve_test_headers)
  target_link_libraries(${name}_tests PRIVATE truecurve_test_main truecurve_kernel ${arg_LIBRARIES})
  add_test(NAME ${name} COMMAND ${name}_tests)
endfunction()

# Adds a test program to those that `scripts/test --threads` builds and runs.
add_custom_target(threaded_tests)
function(truecurve_uses_threads name)
  add_dependencies(threaded_tests ${name}_tests)
  set_tests_properties(${name} PROPERTIES LABELS threads)
endfunction()

truecurve_add_tests(predicates
  SOURCES predicates/doubles_test.cpp predicates/interval_test.cpp predicates/polynomial_test.cpp
    predicates/roots_test.cpp
  LIBRARIES truecurve_predicates)

add_library(truecurve_test_support STATIC support/answer.cpp support/random_curves.cpp)
truecurve_configure(truecurve_test_support)
target_link_libraries(truecurve_test_support PUBLIC truecurve_kernel)

truecurve_add_tests(curves
  SOURCES kernel/construction_test.cpp kernel/conversion_test.cpp kernel/number_test.cpp
    kernel/polygons_test.cpp
  LIBRARIES truecurve_test_support truecurve_predicates)
truecurve_add_tests(intersect
  SOURCES kernel/contact_test.cpp kernel/overlap_test.cpp kernel/path_test.cpp
    kernel/singular_test.cpp kernel/mixed_exponents_test.cpp
  LIBRARIES truecurve_test_support)
truecurve_add_tests(queries
  SOURCES kernel/measure_test.cpp kernel/predicates_test.cpp kernel/search_test.cpp
  LIBRARIES truecurve_test_support)
truecurve_add_tests(filter SOURCES kernel/filter_test.cpp kernel/fixed_point_test.cpp
  kernel/cubic_algebra_test.cpp kernel/rounding_test.cpp
  LIBRARIES truecurve_test_support truecurve_instruction_sets truecurve_predicates)
truecurve_add_tests(allocation SOURCES kernel/allocation_test.cpp LIBRARIES truecurve_gmp)
truecurve_add_tests(batch SOURCES kernel/batch_test.cpp kernel/control_test.cpp
  LIBRARIES truecurve_test_support truecurve_predicates)
truecurve_uses_threads(batch)
truecurve_add_tests(regions
  SOURCES kernel/region_property_test.cpp kernel/region_test.cpp kernel/sweep_test.cpp
    kernel/divide_test.cpp kernel/offset_test.cpp
  LIBRARIES truecurve_test_support truecurve_predicates truecurve_path_data)
truecurve_add_tests(check SOURCES kernel/check_test.cpp kernel/offset_check_test.cpp)
find_package(Threads REQUIRED)
truecurve_add_tests(properties
  SOURCES kernel/environment_test.cpp kernel/property_test.cpp
  LIBRARIES truecurve_test_support truecurve_predicates Threads::Threads)
truecurve_uses_threads(properties)

truecurve_add_tests(bench SOURCES bench/judges_test.cpp bench/workloads_test.cpp
  ../bench/judges.cpp ../bench/workloads.cpp LIBRARIES truecurve_json truecurve_kernel)
set_property(SOURCE ../bench/workloads.cpp PROPERTY COMPILE_DEFINITIONS
  TRUECURVE_DRAWING_CASES="${PROJECT_SOURCE_DIR}/tests/cases/drawing.jsonl")

truecurve_add_tests(bindings SOURCES bindings/c_test.cpp bindings/path_data_test.cpp
  LIBRARIES truecurve::truecurve)

# The check of the layers must notice an include that points upwards.
file(CONFIGURE OUTPUT upwards/kernel/filter/route.cpp
  CONTENT "#include \"kernel/curves/spans.hpp\"\n#include \"kernel/intersect/cascade.hpp\"\n")
add_test(NAME layers_fault COMMAND sh -c "\"$0\" upwards; echo status $?"
  ${PROJECT_SOURCE_DIR}/scripts/lib/check_layers.py)
set_tests_properties(layers_fault PROPERTIES
  PASS_REGULAR_EXPRESSION "^kernel/filter/route.cpp:2: [^\n]*\nstatus 1")

# The library that is shipped calls nothing that opens or locks a file, or makes a pipe.
add_test(NAME library_opens_nothing COMMAND ${CMAKE_NM} -u $<TARGET_FILE:truecurve>)
set_tests_properties(library_opens_nothing PROPERTIES PASS_REGULAR_EXPRESSION mpfr_init2
  FAIL_REGULAR_EXPRESSION "U _?(f?open(64)?|iconv_open|flock|pipe2?|read|write)[@\n];filesystem;fstream")

add_subdirectory(docs)
add_subdirectory(formats)
add_subdirectory(release)
add_subdirectory(tools)
add_subdirectory(fuzz)
add_subdirectory(${PROJECT_SOURCE_DIR}/examples examples)

# scripts/test-install builds the consumers. This gives clang-tidy their flags.
add_library(truecurve_consumer OBJECT EXCLUDE_FROM_ALL consumers/cpp/main.cpp)
truecurve_configure(truecurve_consumer)
target_link_libraries(truecurve_consumer PRIVATE truecurve::truecurve)
