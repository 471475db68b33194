find_package(benchmark REQUIRED)
find_package(fmt REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(lib2geom REQUIRED IMPORTED_TARGET 2geom)

add_executable(truecurve_bench lib2geom_peer.cpp main.cpp truecurve_runs.cpp workloads.cpp)
truecurve_configure(truecurve_bench)
target_compile_definitions(truecurve_bench PRIVATE
  TRUECURVE_DRAWING_CASES="${PROJECT_SOURCE_DIR}/tests/cases/drawing.jsonl")
target_link_libraries(truecurve_bench PRIVATE
  truecurve truecurve_json benchmark::benchmark PkgConfig::lib2geom)

add_executable(truecurve_region_scaling region_scaling.cpp)
truecurve_configure(truecurve_region_scaling)
target_link_libraries(truecurve_region_scaling PRIVATE truecurve fmt::fmt)
