# A user's project. It finds an installed truecurve, unless it is given a way to the sources.
cmake_minimum_required(VERSION 3.22)
project(consumer LANGUAGES CXX)

if(TRUECURVE_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(truecurve GIT_REPOSITORY ${TRUECURVE_GIT_URL} GIT_TAG ${TRUECURVE_GIT_TAG})
  FetchContent_MakeAvailable(truecurve)
elseif(TRUECURVE_FOLDER)
  add_subdirectory(${TRUECURVE_FOLDER} truecurve)
else()
  find_package(truecurve 0.1 REQUIRED)
endif()

get_target_property(leaked truecurve::truecurve INTERFACE_COMPILE_OPTIONS)
if(leaked OR TARGET truecurve_test_main OR TARGET truecurve_command)
  message(FATAL_ERROR "truecurve brought flags or programs that were not asked for")
endif()

add_executable(consumer main.cpp)
target_compile_options(consumer PRIVATE -O2 -ffast-math -Wall -Wextra -Werror)
target_link_options(consumer PRIVATE -ffast-math)
target_link_libraries(consumer PRIVATE truecurve::truecurve)
