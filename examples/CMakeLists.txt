# Builds an example and runs it as a test, whose output must match a pattern.
function(truecurve_add_example name expected)
  add_executable(${name} ${name}.cpp)
  truecurve_configure(${name})
  target_link_libraries(${name} PRIVATE truecurve::truecurve)
  add_test(NAME example_${name} COMMAND ${name})
  set_tests_properties(example_${name} PROPERTIES PASS_REGULAR_EXPRESSION ${expected})
endfunction()

truecurve_add_example(first_contact "s=0")
truecurve_add_example(particle_tracer
  "of which [1-9][0-9]* rounded.* [1-9][0-9]* left by the outlet.* 0 in flight, 0 leaked")
