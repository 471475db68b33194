// The arguments of the commands that read drawings and write one.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "formats/drawing_region.hpp"
#include "formats/dxf/write_options.hpp"
#include "formats/read_options.hpp"
#include "tools/common/common_options.hpp"

namespace CLI {  // NOLINT(readability-identifier-naming)
class Option;
}

namespace truecurve::tools {

struct DrawingArguments {
  std::vector<std::string> inputs;
  std::string output;
  std::optional<formats::DrawingFormat> format;
  std::optional<formats::DxfVersion> dxf_version;
  std::optional<bool> page_grows;  ///< --page, for the commands that have it.
  std::optional<std::string> plot;
  formats::FillOptions filling;
  ExportOptions rounding;
  bool has_direction = false;            ///< Whether --direction was given.
  bool tolerance_is_for_result = false;  ///< And not only for curves that the format cannot hold.
  formats::NumberMode numbers = formats::NumberMode::exact;
  bool is_lenient = false;
  formats::WorkLimits limits;

  [[nodiscard]] formats::ReadOptions reading(const std::vector<std::string>& layers) const {
    return {numbers, layers, is_lenient};
  }
};

enum class Range : std::uint8_t { any, not_negative, positive, at_least_one };

/// An option that takes one exact number.
CLI::Option* add_number(CLI::App& command, const std::string& flag, std::optional<Number>& target,
                        Range range, const std::string& help);
/// One that takes several, between commas or spaces, and may be repeated.
CLI::Option* add_numbers(CLI::App& command, const std::string& flag,
                         std::optional<std::vector<Number>>& target, Range range,
                         const std::string& help);

/// FILE, for a command that reads one drawing.
void add_input_file(CLI::App& command, DrawingArguments& arguments);
/// Binds an option to each member but `inputs`, `page_grows` and those of the next two functions.
void add_drawing_options(CLI::App& command, DrawingArguments& arguments,
                         bool tolerance_is_for_result = false);
/// --fill, for a command that fills a drawing.
void add_fill_option(CLI::App& command, formats::FillOptions& filling);
/// --clean and --direction, for a command whose result is a region.
void add_region_options(CLI::App& command, DrawingArguments& arguments);

}  // namespace truecurve::tools
