#include "tools/common/drawing_output.hpp"

#include <fmt/format.h>

#include <cstdio>
#include <filesystem>

#include "formats/files/output_file.hpp"
#include "formats/text/decimal_text.hpp"
#include "formats/text/double_text.hpp"
#include "formats/text/strings.hpp"
#include "predicates/checkpoint.hpp"
#include "tools/common/drawing_input.hpp"
#include "truecurve/error.hpp"

namespace truecurve::tools {

using formats::DrawingFormat;

namespace {

/// The output format that the arguments choose; nothing if the first drawing is to decide.
std::optional<DrawingFormat> chosen_format(const DrawingArguments& arguments) {
  if (arguments.format || arguments.output == "-") return arguments.format;
  const std::string name = formats::to_lower(arguments.output);
  if (name.ends_with(".svg")) return DrawingFormat::svg;
  if (name.ends_with(".dxf")) return DrawingFormat::dxf;
  throw Error(ErrorCode::invalid_argument,
              fmt::format("--output: \"{}\" does not end in .svg or .dxf; rename it, or give "
                          "--format svg or --format dxf",
                          formats::printable(arguments.output)));
}

/// To two digits, and no less than the distance, so that it is still a bound.
std::string rounded_up(double distance) {
  const Number shown = Number::parse(formats::format_double(distance));
  const Number step = formats::power_of_ten_within(shown) / 10;
  Number bound = 10 * step;
  while (bound < shown) bound = bound + step;
  return formats::format_double(bound.to_double());
}

void warn_of_idle_flags(const DrawingArguments& arguments, const formats::OutputPage& page) {
  const auto warn = [](std::string_view flag, std::string_view reason) {
    fmt::print(stderr, "truecurve: warning: {} has no effect: {}\n", flag, reason);
  };
  const bool is_dxf = page.drawing.format == DrawingFormat::dxf;
  if (arguments.page_grows && is_dxf) warn("--page", "DXF has no page");
  if (arguments.page_grows && page.user_unit)
    warn("--page", "the drawing is DXF, so the page is fitted to the result");
  if (!arguments.rounding.tolerance || arguments.tolerance_is_for_result ||
      arguments.filling.fill == formats::Fill::ink)
    return;
  if (arguments.rounding.arcs) {
    warn("--tolerance", "--arcs gives the distance");
  } else if (is_dxf && page.dxf_version == formats::DxfVersion::r2000) {
    warn("--tolerance", "DXF R2000 holds every curve; --arcs T writes arcs in their place");
  }
}

}  // namespace

void check_files(const DrawingArguments& arguments) {
  static_cast<void>(chosen_format(arguments));
  check_paths(arguments.inputs, arguments.plot);
  const auto resolved = [](const std::string& path) {
    std::error_code ignored;
    return std::filesystem::weakly_canonical(std::filesystem::absolute(path, ignored), ignored);
  };
  if (arguments.plot && resolved(*arguments.plot) == resolved(arguments.output)) {
    throw Error(ErrorCode::invalid_argument, "--plot: it names the same file as --output");
  }
}

formats::OutputPage chosen_page(const DrawingArguments& arguments, const formats::Drawing& first) {
  const DrawingFormat format = chosen_format(arguments).value_or(first.format);
  if (arguments.dxf_version && format != DrawingFormat::dxf)
    throw Error(ErrorCode::invalid_argument, "--dxf-version: the output is SVG, not DXF");
  formats::OutputPage page = formats::output_page(first, format);
  page.dxf_version = arguments.dxf_version.value_or(page.dxf_version);
  page.keeps_direction = arguments.has_direction;
  warn_of_idle_flags(arguments, page);
  return page;
}

Affine announce_units(const formats::Drawing& first, const formats::OutputPage& page) {
  Affine map = formats::overlay_map(first, page.drawing);
  if (first.format == DrawingFormat::svg && page.drawing.format == DrawingFormat::dxf) {
    fmt::print(stderr, "truecurve: note: the user units of {} become {} by {}\n", first.source,
               page.drawing.unit, matrix_text(map));
  }
  return map;
}

void write_plot(const DrawingArguments& arguments, const formats::OutputPage& page,
                const std::function<ResultPlot()>& make) {
  detail::checkpoint();
  if (!arguments.plot) return;
  formats::replace_file(*arguments.plot,
                        plot_result(make(), page.drawing.format == DrawingFormat::dxf));
}

void deliver(const DrawingArguments& arguments, const formats::DrawingText& file,
             const std::string& summary) {
  formats::replace_file(arguments.output, file.text);
  std::vector<std::string> notes = file.notes;
  const bool is_piped = arguments.output == "-";
  const std::string name = is_piped ? "standard output" : formats::printable(arguments.output);
  if (file.approximated_within > 0) {
    notes.push_back("it is within " + rounded_up(file.approximated_within) +
                    " of the exact result");
  }
  tell("warning", name, file.warnings);
  tell("note", name, notes);
  if (!is_piped) formats::write_standard_output(fmt::format("{}: {}\n", name, summary));
}

}  // namespace truecurve::tools
