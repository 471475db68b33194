// Writing a region out.
#include <cstddef>

#include "bindings/c/boundary.hpp"
#include "formats/text/double_text.hpp"

using namespace truecurve;

namespace {

struct OwnedPolygons : truecurve_polygons {
  explicit OwnedPolygons(Polygons polygons) : truecurve_polygons{}, value(std::move(polygons)) {
    coordinates = value.coordinates.data();
    point_count = value.coordinates.size() / 2;
    ring_offsets = value.ring_offsets.data();
    ring_count = value.ring_offsets.size() - 1;
    face_offsets = value.face_offsets.data();
    face_count = value.face_offsets.size() - 1;
  }

  Polygons value;
};

ExportOptions export_options_from(const truecurve_export_options* pointer) {
  const truecurve_export_options given =
      c::known_members(pointer, "options", offsetof(truecurve_export_options, arcs));
  ExportOptions options{
      .grid = c::distance_from(given.grid, "options->grid"),
      .clean = c::distance_from(given.clean, "options->clean"),
      .tolerance = c::distance_from(given.tolerance, "options->tolerance"),
      .direction = c::choice(
          given.direction, {Orientation::counter_clockwise, Orientation::clockwise}, "a direction"),
      .arcs = c::distance_from(given.arcs, "options->arcs")};
  if (options.grid) options.grid = Number::parse(formats::format_double(given.grid));
  return options;
}

truecurve_export_report report_from(const ExportReport& report) {
  const truecurve_region source{report.source};
  return {.approximated_within = report.approximated_within,
          .area = report.source.area(),
          .faces = truecurve_region_face_count(&source),
          .holes = truecurve_region_hole_count(&source),
          .written_faces = report.faces,
          .written_holes = report.holes,
          .chord_share = report.chord_share};
}

/// `write` exports, and `hand_over` makes its result the caller's. The report is set last, so that
/// a failure leaves it unchanged.
template <class Output, class Write, class HandOver>
truecurve_status give_export(const truecurve_region* region,
                             const truecurve_export_options* options,
                             truecurve_export_report* report, Output* output, const Write& write,
                             const HandOver& hand_over) {
  return c::give(output, [&] {
    const Region& source = c::required(region, "region").value;
    if (report == nullptr) return hand_over(write(source, export_options_from(options), nullptr));
    ExportReport found;
    auto result = write(source, export_options_from(options), &found);
    const truecurve_export_report summary = report_from(found);
    const Output handed = hand_over(std::move(result));
    *report = summary;
    return handed;
  });
}

}  // namespace

truecurve_status truecurve_region_export_path(const truecurve_region* region,
                                              const truecurve_export_options* options,
                                              truecurve_export_report* report,
                                              truecurve_curve** path) {
  return give_export(
      region, options, report, path,
      [](const Region& source, const ExportOptions& how, ExportReport* found) {
        return source.to_path(how, found);
      },
      [](const Path& outline) { return new truecurve_curve{outline}; });
}

truecurve_status truecurve_region_export_path_data(const truecurve_region* region,
                                                   const truecurve_export_options* options,
                                                   truecurve_export_report* report, char** d) {
  return give_export(
      region, options, report, d,
      [](const Region& source, const ExportOptions& how, ExportReport* found) {
        return to_path_data(source, how, found);
      },
      c::string_from);
}

truecurve_status truecurve_region_export_polygons(const truecurve_region* region,
                                                  const truecurve_export_options* options,
                                                  truecurve_export_report* report,
                                                  truecurve_polygons** polygons) {
  return give_export(
      region, options, report, polygons,
      [](const Region& source, const ExportOptions& how, ExportReport* found) {
        return to_polygons(source, how, found);
      },
      [](Polygons found) -> truecurve_polygons* { return new OwnedPolygons(std::move(found)); });
}

truecurve_status truecurve_region_to_path(const truecurve_region* region, truecurve_curve** path) {
  return truecurve_region_export_path(region, nullptr, nullptr, path);
}

truecurve_status truecurve_region_to_path_data(const truecurve_region* region, char** d) {
  return truecurve_region_export_path_data(region, nullptr, nullptr, d);
}

truecurve_status truecurve_region_to_polygons(const truecurve_region* region, double tolerance,
                                              truecurve_polygons** polygons) {
  return c::give(polygons, [&] {
    const auto chosen = tolerance == 0 ? std::nullopt : std::optional(tolerance);
    return std::make_unique<OwnedPolygons>(to_polygons(c::required(region, "region").value, chosen))
        .release();
  });
}

void truecurve_polygons_free(truecurve_polygons* polygons) {
  delete static_cast<OwnedPolygons*>(polygons);
}
