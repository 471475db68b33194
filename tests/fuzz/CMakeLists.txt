add_library(truecurve_corpus_test OBJECT corpus_test.cpp)
truecurve_configure(truecurve_corpus_test)
target_compile_options(truecurve_corpus_test PRIVATE -O0)
target_link_libraries(truecurve_corpus_test PUBLIC truecurve_test_main)

get_property(harnesses GLOBAL PROPERTY truecurve_harnesses)
foreach(name ${harnesses})
  add_executable(${name}_corpus_tests $<TARGET_OBJECTS:truecurve_corpus_test>)
  target_link_libraries(${name}_corpus_tests PRIVATE truecurve_test_main ${name}_harness)
  add_test(NAME ${name}_corpus
    COMMAND ${name}_corpus_tests -- ${PROJECT_SOURCE_DIR}/fuzz/corpus/${name}.hex)
endforeach()
