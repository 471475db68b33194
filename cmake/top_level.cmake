# Defaults that must not reach a project that includes this one.
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()

find_program(ccache_program ccache NO_CACHE)
if(ccache_program AND NOT DEFINED CMAKE_CXX_COMPILER_LAUNCHER)
  set(CMAKE_CXX_COMPILER_LAUNCHER ${ccache_program})
endif()

# There are no C++ modules, and newer CMake would otherwise scan every file for them.
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
