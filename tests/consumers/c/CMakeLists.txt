# A user's project that knows no C++.
cmake_minimum_required(VERSION 3.22)
project(consumer LANGUAGES C)
find_package(truecurve REQUIRED)
add_executable(consumer main.c)
target_link_libraries(consumer PRIVATE truecurve::truecurve)
