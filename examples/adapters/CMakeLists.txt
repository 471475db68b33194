# scripts/audit builds these. This target gives their compile commands to the linter and to editors.
find_package(nlohmann_json REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(lib2geom REQUIRED IMPORTED_TARGET 2geom)

add_library(lib2geom_adapters OBJECT EXCLUDE_FROM_ALL lib2geom.cpp lib2geom_fuzzer.cpp)
truecurve_configure(lib2geom_adapters)
target_link_libraries(lib2geom_adapters PRIVATE
  truecurve nlohmann_json::nlohmann_json PkgConfig::lib2geom)
