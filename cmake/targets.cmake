# Gives a target the project's language level, warnings and floating-point rules.
function(truecurve_configure target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF POSITION_INDEPENDENT_CODE ON)
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR})
  # The error bounds count one rounding for each written operation.
  target_compile_options(${target} PRIVATE -fno-fast-math -ffp-contract=off -fno-math-errno
    -Wall -Wextra -Wpedantic -Wshadow $<$<BOOL:${TRUECURVE_WARNINGS_AS_ERRORS}>:-Werror>)
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    target_compile_options(${target} PRIVATE -Wno-restrict)  # False alarms inside std::string.
  endif()
  if(TRUECURVE_CHECK_BOUNDS)
    target_compile_definitions(${target} PRIVATE TRUECURVE_CHECK_BOUNDS)
  endif()
endfunction()

# Defines the imported target `truecurve_<name>` for a C library that has no CMake package.
function(truecurve_find_library name)
  find_path(${name}_INCLUDE_DIR ${name}.h REQUIRED)
  find_library(${name}_LIBRARY ${name} REQUIRED)
  add_library(truecurve_${name} UNKNOWN IMPORTED GLOBAL)
  set_target_properties(truecurve_${name} PROPERTIES
    IMPORTED_LOCATION ${${name}_LIBRARY} INTERFACE_INCLUDE_DIRECTORIES ${${name}_INCLUDE_DIR})
endfunction()
