add_library(truecurve_kernel STATIC
  numbers/affine.cpp
  numbers/conversions.cpp
  numbers/number.cpp
  numbers/number_text.cpp
  numbers/real.cpp
  numbers/real_value.cpp
  numbers/short_decimal.cpp
  numbers/unit_circle.cpp
  numbers/unreduced_fraction.cpp
  numbers/wide_integer.cpp
  curves/arc.cpp
  curves/bezier.cpp
  curves/box_tree.cpp
  curves/chain.cpp
  curves/chain_builder.cpp
  curves/conic_spans.cpp
  curves/curve.cpp
  curves/description.cpp
  curves/ellipse.cpp
  curves/exact_span.cpp
  curves/filter_span.cpp
  curves/local_frame.cpp
  curves/flatten.cpp
  curves/parameter.cpp
  curves/polygon_path.cpp
  curves/path.cpp
  curves/place.cpp
  curves/proper.cpp
  curves/restriction.cpp
  curves/shape.cpp
  curves/spans.cpp
  filter/corner_route.cpp
  filter/filter.cpp
  filter/line_route.cpp
  filter/local_curve.cpp
  filter/candidate_spans.cpp
  filter/rounding.cpp
  filter/shared_ends.cpp
  filter/subdivision_route.cpp
  filter/double_double_span.cpp
  intersect/algebra/branch.cpp
  intersect/algebra/eliminant.cpp
  intersect/algebra/pairing.cpp
  intersect/algebra/same_curve.cpp
  intersect/algebra/singular_points.cpp
  intersect/algebra/stages.cpp
  intersect/algebra/tangency.cpp
  intersect/assembly.cpp
  intersect/cascade.cpp
  intersect/contact.cpp
  intersect/curve_pair.cpp
  filter/small_curves.cpp
  intersect/intersect.cpp
  intersect/overlaps.cpp
  intersect/germ.cpp
  filter/simd/routes.cpp
  queries/bounds.cpp
  queries/compare.cpp
  queries/contains.cpp
  queries/curve_point.cpp
  queries/cut.cpp
  queries/departures.cpp
  queries/evaluate.cpp
  queries/extent.cpp
  queries/foot_location.cpp
  queries/implicitize.cpp
  queries/length.cpp
  queries/nearest.cpp
  queries/orientation.cpp
  queries/position.cpp
  queries/real_roots.cpp
  queries/searches.cpp
  queries/curve_location.cpp
  queries/quadrature.cpp
  regions/approximation.cpp
  regions/area.cpp
  regions/area_filter.cpp
  regions/boundary.cpp
  regions/clip.cpp
  regions/contour.cpp
  regions/large_arrays.cpp
  regions/meeting.cpp
  regions/membership.cpp
  regions/region.cpp
  regions/region_bounds.cpp
  regions/segments.cpp
  regions/self_intersect.cpp
  regions/vertex.cpp
  regions/arrangement/arc_pairs.cpp
  regions/arrangement/arc_sides.cpp
  regions/arrangement/boundary_runs.cpp
  regions/arrangement/contacts.cpp
  regions/arrangement/contours.cpp
  regions/arrangement/direction.cpp
  regions/arrangement/monotone_arcs.cpp
  regions/arrangement/outline.cpp
  regions/arrangement/sorted_indices.cpp
  regions/arrangement/status.cpp
  regions/arrangement/sweep.cpp
  regions/arrangement/turning_points.cpp
  regions/export/edge_table.cpp
  regions/export/merging.cpp
  regions/export/polygons.cpp
  regions/export/rounded_arc.cpp
  regions/export/rounded_bezier.cpp
  regions/export/rounding.cpp
  regions/export/cleaned_region.cpp
  regions/export/export.cpp
  regions/export/outlines.cpp
  regions/export/notation.cpp
  regions/export/pens.cpp
  regions/export/validity.cpp
  regions/repair/cleaning.cpp
  regions/repair/conflicts.cpp
  regions/repair/cusps.cpp
  regions/repair/drafter.cpp
  regions/repair/joining.cpp
  regions/repair/network.cpp
  regions/repair/snap_rounding.cpp
  regions/repair/trace.cpp
  regions/repair/trace_distance.cpp
  regions/repair/untangling.cpp
  regions/repair/welding.cpp
  batch/batch.cpp
  batch/chunks.cpp
  batch/worker_thread.cpp
  geometry/arithmetic.cpp
  geometry/conics.cpp
  geometry/cubic_fit.cpp
  check/boolean_check.cpp
  check/contacts_check.cpp
  check/faults.cpp
  check/matching.cpp
  check/nearest_check.cpp
  check/roots_check.cpp
  check/scale.cpp
  check/perturbation.cpp
  check/approximate_curve.cpp
  regions/arrangement/subdivision.cpp
  regions/divide.cpp)
truecurve_configure(truecurve_kernel)
truecurve_compile_in_batches(truecurve_kernel)
target_include_directories(truecurve_kernel PUBLIC ${PROJECT_SOURCE_DIR}/include)
target_link_libraries(truecurve_kernel PRIVATE truecurve_predicates)

# Only Highway's headers are used. The file that uses them includes itself for each instruction set,
# and unrolls its own loops, so -O3 would only slow the build.
find_path(truecurve_highway_INCLUDE_DIR hwy/highway.h REQUIRED)
target_include_directories(truecurve_kernel SYSTEM PRIVATE ${truecurve_highway_INCLUDE_DIR})
set_source_files_properties(filter/simd/routes.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON
  COMPILE_OPTIONS $<$<AND:$<CXX_COMPILER_ID:GNU>,$<CONFIG:Release>,$<NOT:$<BOOL:${TRUECURVE_CHECK_BOUNDS}>>>:-O2>)

if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64")
  # GCC clears a small object with `rep stos`, which takes longer to start than many queries to run.
  target_compile_options(truecurve_kernel PRIVATE
    -mmemset-strategy=vector_loop:512:noalign,libcall:-1:noalign
    -mmemcpy-strategy=vector_loop:512:noalign,libcall:-1:noalign)
  if(CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 12)
    # It also copies a struct of AVX registers in halves, after which loading a whole one stalls.
    set_property(SOURCE filter/simd/routes.cpp APPEND PROPERTY COMPILE_OPTIONS -mmove-max=256
      $<$<VERSION_LESS:$<CXX_COMPILER_VERSION>,16>:-mstore-max=256>)
  endif()
endif()
