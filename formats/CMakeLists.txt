add_subdirectory(text)
add_subdirectory(json)
add_subdirectory(svg)
add_subdirectory(oracle)

if(NOT truecurve_reads_files)
  return()
endif()
add_subdirectory(files)
add_subdirectory(dxf)

add_library(truecurve_drawing_file STATIC
  drawing_file.cpp drawing_region.cpp lines_file.cpp output_page.cpp region_file.cpp
  drawing_strokes.cpp canvas.cpp clipped_lines.cpp
  painted_region.cpp
  sheet.cpp tracing/appearances.cpp tracing/double_span.cpp tracing/provenance.cpp
  tracing/span_index.cpp tracing/tracer.cpp
  cut_region.cpp)
truecurve_configure(truecurve_drawing_file)
truecurve_compile_in_batches(truecurve_drawing_file)
target_link_libraries(truecurve_drawing_file PUBLIC truecurve_dxf truecurve_svg
  PRIVATE truecurve_predicates)
