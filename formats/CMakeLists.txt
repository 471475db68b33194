find_package(fmt REQUIRED)

add_subdirectory(text)
add_subdirectory(json)
add_subdirectory(svg)
