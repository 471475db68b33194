#include "tools/common/drawing_input.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <filesystem>
#include <utility>

#include "formats/drawing_file.hpp"
#include "formats/dxf/dxf.hpp"
#include "truecurve/error.hpp"

namespace truecurve::tools {

using formats::Drawing;

namespace {

void tell_no_effect(const Drawing& svg, const std::string& flag) {
  tell("warning", svg.source, std::array{flag + " has no effect on the lines of an SVG file"});
}

}  // namespace

void tell(std::string_view label, std::string_view source, std::span<const std::string> messages) {
  for (const std::string& message : messages) {
    fmt::print(stderr, "truecurve: {}: {}: {}\n", label, source, message);
  }
}

void check_paths(std::span<const std::string> inputs, const std::optional<std::string>& plot) {
  if (std::ranges::count(inputs, "-") > 1) {
    throw Error(ErrorCode::invalid_argument, "only one drawing can come from standard input");
  }
  if (!plot) return;
  if (plot->empty() || *plot == "-") {
    throw Error(ErrorCode::invalid_argument,
                "--plot: expected a file name; standard output holds the report");
  }
  for (const std::string& input : inputs) {
    std::error_code missing;
    if (std::filesystem::equivalent(input, *plot, missing)) {
      throw Error(ErrorCode::invalid_argument, "--plot: it would overwrite the drawing " + input);
    }
  }
}

std::vector<Drawing> read_drawings(std::span<const std::string> paths,
                                   const formats::ReadOptions& options,
                                   const std::string& layers_flag) {
  std::vector<Drawing> drawings;
  for (const std::string& path : paths) {
    const Drawing& drawing = drawings.emplace_back(formats::read_drawing(path, options));
    tell("warning", drawing.source, drawing.warnings);
  }
  if (!options.layers.empty() &&
      std::ranges::count(drawings, formats::DrawingFormat::dxf, &Drawing::format) == 0) {
    throw Error(ErrorCode::invalid_argument, layers_flag + ": only DXF files have layers");
  }
  for (const Drawing& drawing : drawings) {
    if (!options.layers.empty() && drawing.format != formats::DrawingFormat::dxf)
      tell_no_effect(drawing, layers_flag);
  }
  return drawings;
}

void join_dxf_lines(Drawing& drawing, const std::optional<Number>& tolerance) {
  if (drawing.format != formats::DrawingFormat::dxf) {
    if (tolerance) tell_no_effect(drawing, "--join-tolerance");
    return;
  }
  formats::JoinedLines joined = formats::join_lines(drawing, tolerance);
  tell("note", drawing.source, joined.notes);
  drawing.shapes = std::move(joined.shapes);
}

void apply_clips(Drawing& drawing, formats::CutLoops loops) {
  tell("note", drawing.source, formats::clip_lines(drawing, loops));
}

std::string matrix_text(const Affine& map) {
  return fmt::format("matrix({} {} {} {} {} {})", map.a.to_string(), map.b.to_string(),
                     map.c.to_string(), map.d.to_string(), map.e.to_string(), map.f.to_string());
}

Affine announce_overlay(const Drawing& from, const Drawing& to) {
  Affine map = formats::overlay_map(from, to);
  if (map != Affine{}) {
    fmt::print(stderr,
               "truecurve: note: the pages are overlaid: {} is mapped into the user units of {} "
               "by {}\n",
               from.source, to.source, matrix_text(map));
  }
  return map;
}

}  // namespace truecurve::tools
