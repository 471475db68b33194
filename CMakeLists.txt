cmake_minimum_required(VERSION 3.22)
project(truecurve VERSION 0.1.0 LANGUAGES CXX
  DESCRIPTION "Exact intersection of 2D curves")

option(TRUECURVE_BUILD_TOOLS "Build the truecurve command" ${PROJECT_IS_TOP_LEVEL})
option(TRUECURVE_BUILD_TESTS "Build the tests" OFF)
option(TRUECURVE_BUILD_BENCH "Build the benchmarks" OFF)
option(TRUECURVE_BUILD_FUZZERS "Build the fuzzers, with Clang or LIB_FUZZING_ENGINE" OFF)
option(TRUECURVE_WARNINGS_AS_ERRORS "Treat compiler warnings as errors" OFF)
option(TRUECURVE_CHECK_BOUNDS "Assert that every error bound encloses the exact value" OFF)

include(cmake/targets.cmake)
if(PROJECT_IS_TOP_LEVEL)
  include(cmake/top_level.cmake)
endif()

add_subdirectory(predicates)
add_subdirectory(kernel)

if(TRUECURVE_BUILD_TOOLS OR TRUECURVE_BUILD_TESTS OR TRUECURVE_BUILD_BENCH
    OR TRUECURVE_BUILD_FUZZERS)
  add_subdirectory(formats)
  add_subdirectory(tools)
endif()
if(TRUECURVE_BUILD_TESTS OR TRUECURVE_BUILD_FUZZERS)
  add_subdirectory(fuzz)
endif()
if(TRUECURVE_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(TRUECURVE_BUILD_BENCH)
  add_subdirectory(bench)
endif()
