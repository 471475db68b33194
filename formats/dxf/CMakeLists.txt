add_library(truecurve_dxf STATIC
  copies.cpp
  document.cpp
  dxf_reader.cpp
  dxf_writer.cpp
  entity_curves.cpp
  entity_text.cpp
  expansion.cpp
  file_frame.cpp
  fit_points.cpp
  join_loops.cpp
  loose_ends.cpp
  moved_ends.cpp
  names.cpp
  numbers.cpp
  open_paths.cpp
  records.cpp
  region_text.cpp
  space.cpp
  spline.cpp
  subpath.cpp
  duplicates.cpp
  units.cpp
  attribute_reader.cpp)
truecurve_configure(truecurve_dxf)
truecurve_compile_in_batches(truecurve_dxf)
target_link_libraries(truecurve_dxf PUBLIC truecurve_files PRIVATE truecurve_predicates)
