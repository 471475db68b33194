find_package(fmt REQUIRED)

add_subdirectory(text)
add_subdirectory(json)
if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/svg/CMakeLists.txt)
  add_subdirectory(svg)
endif()
