add_library(truecurve_oracle STATIC
  audit.cpp
  audit_progress.cpp
  case_source.cpp
  check_stream.cpp
  co_process.cpp
  drawing_cases.cpp
  failure_picture.cpp
  html_report.cpp
  junit_report.cpp
  library.cpp
  operand_text.cpp
  results.cpp
  shrink.cpp
  simpler_queries.cpp
  text_report.cpp
  simpler_outlines.cpp)
truecurve_configure(truecurve_oracle)
truecurve_compile_in_batches(truecurve_oracle)
target_link_libraries(truecurve_oracle
  PUBLIC truecurve_corpus PRIVATE truecurve_drawing_file truecurve_generators)

target_sources(truecurve_command_line PRIVATE oracle_commands.cpp)
target_link_libraries(truecurve_command_line PRIVATE truecurve_oracle)
