#include "tools/common/drawing_arguments.hpp"

#include <CLI/App.hpp>

#include "formats/svg/text.hpp"
#include "tools/common/choice_option.hpp"
#include "truecurve/error.hpp"

namespace truecurve::tools {

namespace {

Number parse_in_range(const std::string& flag, std::string_view text, Range range) {
  Number value;
  try {
    value = Number::parse(text);
  } catch (const Error& error) {
    throw CLI::ValidationError(flag, error.what());
  }
  const auto require = [&](bool holds, const char* rule) {
    if (!holds) throw CLI::ValidationError(flag, rule);
  };
  require(range != Range::positive || value > 0, "must be positive");
  require(range != Range::not_negative || value >= 0, "must not be negative");
  require(range != Range::at_least_one || value >= 1, "must be at least 1");
  return value;
}

}  // namespace

CLI::Option* add_number(CLI::App& command, const std::string& flag, std::optional<Number>& target,
                        Range range, const std::string& help) {
  const auto parse = [=, &target](const std::string& text) {
    target = parse_in_range(flag, text, range);
  };
  return command.add_option_function<std::string>(flag, parse, help)
      ->type_name(range == Range::at_least_one ? "RATIO" : "DISTANCE");
}

CLI::Option* add_numbers(CLI::App& command, const std::string& flag,
                         std::optional<std::vector<Number>>& target, Range range,
                         const std::string& help) {
  const auto parse = [=, &target](const std::vector<std::string>& lists) {
    std::vector<Number>& numbers = target.emplace();
    for (const std::string& list : lists) {
      const std::vector<std::string_view> parts = formats::svg::split(list, ", ");
      if (parts.empty()) throw CLI::ValidationError(flag, "expected a number");
      for (const std::string_view part : parts)
        numbers.push_back(parse_in_range(flag, part, range));
    }
  };
  return command.add_option_function<std::vector<std::string>>(flag, parse, help)
      ->allow_extra_args(false)
      ->type_name("DISTANCE[,...]");
}

void add_input_file(CLI::App& command, DrawingArguments& arguments) {
  command
      .add_option_function<std::string>(
          "FILE", [&arguments](const std::string& path) { arguments.inputs = {path}; },
          "An SVG or DXF file, or - for standard input")
      ->required()
      ->type_name("");
}

void add_drawing_options(CLI::App& command, DrawingArguments& arguments,
                         bool tolerance_is_for_result) {
  using formats::DrawingFormat;
  using formats::DxfVersion;
  arguments.tolerance_is_for_result = tolerance_is_for_result;
  command
      .add_option("-o,--output", arguments.output,
                  "The .svg or .dxf file to write, or - for standard output")
      ->required()
      ->type_name("FILE");
  add_choice(command, "--format", arguments.format,
             {{"svg", DrawingFormat::svg}, {"dxf", DrawingFormat::dxf}},
             "The output's format, whatever its name");
  add_choice(
      command, "--dxf-version", arguments.dxf_version,
      {{"R12", DxfVersion::r12}, {"R2000", DxfVersion::r2000}},
      "The version of DXF to write (default: R2000). R12 has only segments and circular arcs");
  add_plot_option(command, arguments.plot,
                  "Also draw the operands and the result in this SVG file");
  add_number(command, "--join-tolerance", arguments.filling.join_tolerance, Range::not_negative,
             "Join the ends of DXF entities and of cuts that are this near, in the file's units");
  add_number(command, "--grid", arguments.rounding.grid, Range::positive,
             "Write every point as a multiple of this, in the output's units");
  add_number(
      command, "--arcs", arguments.rounding.arcs, Range::positive,
      "Write only segments and circular arcs, within this of the result, in the output's units");
  add_number(
      command, "--tolerance", arguments.rounding.tolerance, Range::positive,
      std::string(tolerance_is_for_result
                      ? "How near the result is proved to be (default: a millionth of the size)"
                      : "How near to approximate a curve that the format cannot hold") +
          ", in the output's units");
  add_numbers_option(command, arguments.numbers);
  add_lenient_option(command, arguments.is_lenient);
  add_timeout_option(command, arguments.limits, "the command");
  add_max_vertices_option(command, arguments.limits);
}

void add_fill_option(CLI::App& command, formats::FillOptions& filling) {
  using formats::Fill;
  add_choice<std::optional<Fill>>(
      command, "--fill", filling.fill,
      {{"painted", Fill::painted},
       {"all", Fill::all},
       {"evenodd", Fill::evenodd},
       {"cut", Fill::cut},
       {"ink", Fill::ink}},
      "Unite the shapes that have a fill, unite all, nest all, take lines as cuts, or take "
      "the ink that a viewer sees");
}

void add_region_options(CLI::App& command, DrawingArguments& arguments) {
  ExportOptions& rounding = arguments.rounding;
  add_number(command, "--clean", rounding.clean, Range::positive,
             "Remove cracks, slivers, spikes and edges smaller than this, in the output's units");
  add_choice(command, "--direction", rounding.direction,
             {{"counter_clockwise", Orientation::counter_clockwise},
              {"clockwise", Orientation::clockwise}},
             "That of outer contours in the output's coordinates, with y up")
      ->each([&arguments](const std::string&) { arguments.has_direction = true; });
}

}  // namespace truecurve::tools
