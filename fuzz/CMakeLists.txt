find_package(nlohmann_json REQUIRED)

add_library(truecurve_fuzz_support STATIC
  support/harness.cpp
  support/kernel_curve.cpp)
truecurve_configure(truecurve_fuzz_support)
target_link_libraries(truecurve_fuzz_support PUBLIC truecurve_kernel truecurve_generators)

add_library(truecurve_instruction_sets STATIC support/instruction_sets.cpp)
truecurve_configure(truecurve_instruction_sets)
target_link_libraries(truecurve_instruction_sets PUBLIC truecurve_kernel truecurve_predicates)

set(engine "$ENV{LIB_FUZZING_ENGINE}")
if(TRUECURVE_BUILD_FUZZERS AND NOT engine)
  # Whoever names an engine also gives the flags that instrument for it.
  set(engine -fsanitize=fuzzer)
  set(arithmetic truecurve_predicates truecurve_kernel truecurve_generators)
  foreach(target ${arithmetic} truecurve_text truecurve_json truecurve_path_data truecurve_svg truecurve_dxf)
    target_compile_options(${target} PRIVATE -fsanitize=fuzzer-no-link)
    target_link_options(${target} INTERFACE -fsanitize=fuzzer-no-link)
  endforeach()
  # Tracing comparisons guides a fuzzer through a parser, but only slows arithmetic down.
  foreach(target ${arithmetic})
    target_compile_options(${target} PRIVATE
      -fno-sanitize-coverage=trace-cmp,indirect-calls,stack-depth)
  endforeach()
endif()

# Makes the fuzzer `fuzz_<name>` of harnesses/<name>.cpp. The tests replay corpus/<name>.hex.
# `seeded_<name>` runs it on random bytes, without an engine.
# A harness that reads text, and not choices, has a dictionary harnesses/<name>.dict.
function(truecurve_add_harness name)
  add_library(${name}_harness OBJECT harnesses/${name}.cpp)
  truecurve_configure(${name}_harness)
  target_link_libraries(${name}_harness PUBLIC truecurve_fuzz_support ${ARGN})
  set_property(GLOBAL APPEND PROPERTY truecurve_harnesses ${name})
  add_executable(seeded_${name} EXCLUDE_FROM_ALL)
  target_link_libraries(seeded_${name} PRIVATE truecurve_seeded_main ${name}_harness)
  if(TRUECURVE_BUILD_FUZZERS)
    add_executable(fuzz_${name} $<TARGET_OBJECTS:truecurve_fuzz_entry>)
    target_link_libraries(fuzz_${name} PRIVATE ${name}_harness ${engine})
    if(NOT EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/harnesses/${name}.dict)
      target_link_libraries(fuzz_${name} PRIVATE truecurve_fuzz_mutator)
    endif()
  endif()
endfunction()

add_library(truecurve_fuzz_entry OBJECT support/entry.cpp)
truecurve_configure(truecurve_fuzz_entry)
add_library(truecurve_seeded_main OBJECT support/seeded_main.cpp support/gmp_pool.cpp)
truecurve_configure(truecurve_seeded_main)
target_link_libraries(truecurve_seeded_main PRIVATE truecurve_gmp)
add_library(truecurve_fuzz_mutator OBJECT support/restarting_mutator.cpp)
truecurve_configure(truecurve_fuzz_mutator)

truecurve_add_harness(dxf truecurve_dxf)
add_subdirectory(offsets)
truecurve_add_harness(offsets truecurve_offset_checks)
truecurve_add_harness(parsers truecurve_json truecurve_drawing_file nlohmann_json::nlohmann_json)
truecurve_add_harness(stages truecurve_instruction_sets)

if(NOT TRUECURVE_USE_CGAL)
  return()
endif()
add_subdirectory(referee)
add_subdirectory(queries)
add_subdirectory(regions)
add_subdirectory(exports)

add_library(truecurve_fuzz_verdicts STATIC support/verdicts.cpp)
truecurve_configure(truecurve_fuzz_verdicts)
target_link_libraries(truecurve_fuzz_verdicts PUBLIC truecurve_fuzz_support truecurve_referee)

truecurve_add_harness(exports truecurve_export_checks)
truecurve_add_harness(pairs truecurve_fuzz_verdicts truecurve_instruction_sets)
truecurve_add_harness(queries truecurve_query_checks)
truecurve_add_harness(regions truecurve_region_checks)
truecurve_add_harness(roots truecurve_fuzz_verdicts truecurve_predicates)
