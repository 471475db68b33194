#include "tools/offset/offset_commands.hpp"

#include <CLI/App.hpp>
#include <memory>

#include "tools/common/choice_option.hpp"
#include "tools/offset/fit_arcs.hpp"
#include "tools/offset/offset_drawing.hpp"
#include "tools/offset/outline_strokes.hpp"

namespace truecurve::tools {

namespace {

constexpr bool tolerance_is_for_result = true;

void add_join_option(CLI::App& command, std::optional<Join>& join, const std::string& help) {
  add_choice(command, "--join", join,
             {{"round", Join::round}, {"miter", Join::miter}, {"bevel", Join::bevel}}, help);
}

void add_page_option(CLI::App& command, std::optional<bool>& page_grows) {
  add_choice(command, "--page", page_grows, {{"grow", true}, {"keep", false}},
             "Whether an SVG page grows to hold the result (the default) or stays the drawing's");
}

void add_offset_command(CLI::App& app) {
  const auto arguments = std::make_shared<OffsetArguments>();
  CLI::App& command = *app.add_subcommand("offset", "Grow or shrink the region of a drawing");
  add_input_file(command, arguments->common);
  add_numbers(command, "--distance", arguments->distances, Range::any,
              "Positive grows and negative shrinks, in the output's units. Several give rings")
      ->required();
  add_join_option(command, arguments->join, "What fills the outside of a corner (default: round)");
  add_number(command, "--miter-limit", arguments->miter_limit, Range::at_least_one,
             "Bevel a miter that is longer than this many distances (default: 4)");
  add_drawing_options(command, arguments->common, tolerance_is_for_result);
  add_fill_option(command, arguments->common.filling);
  add_region_options(command, arguments->common);
  add_page_option(command, arguments->common.page_grows);
  add_layer_option(command, arguments->layers);
  command.footer(
      "Examples:\n  truecurve offset examples/plate.svg --distance 0.1 --arcs 0.01 -o kerf.dxf\n"
      "  truecurve offset examples/plate.svg --distance -3,-9,-15 -o pocket.svg");
  command.callback([arguments] { offset_drawing(*arguments); });
}

void add_stroke_command(CLI::App& app) {
  const auto arguments = std::make_shared<StrokeArguments>();
  formats::StrokeOverrides& overrides = arguments->overrides;
  CLI::App& command = *app.add_subcommand("stroke", "Turn the strokes of a drawing into outlines");
  add_input_file(command, arguments->common);
  add_number(command, "--width", overrides.width, Range::positive,
             "Stroke every shape this wide, in the output's units. DXF needs it");
  add_choice(command, "--cap", overrides.cap,
             {{"butt", Cap::butt}, {"round", Cap::round}, {"square", Cap::square}},
             "What ends a line or a dash (default: each shape's own, or butt)");
  add_join_option(command, overrides.join,
                  "What fills the outside of a corner (default: each shape's own, or miter)");
  add_number(
      command, "--miter-limit", overrides.miter_limit, Range::at_least_one,
      "Bevel a miter that is longer than this many widths (default: each shape's own, or 4)");
  add_numbers(command, "--dashes", overrides.dashes, Range::not_negative,
              "The lengths of dashes and gaps in turn, in the output's units; 0 is a solid line");
  add_number(command, "--dash-offset", overrides.dash_offset, Range::any,
             "How far into the dashes each subpath starts, in the output's units");
  add_drawing_options(command, arguments->common, tolerance_is_for_result);
  add_region_options(command, arguments->common);
  add_page_option(command, arguments->common.page_grows);
  add_layer_option(command, arguments->layers);
  command.footer(
      "Examples:\n  truecurve stroke examples/hatch.svg -o outlines.svg\n"
      "  truecurve stroke examples/plate.svg --width 2 --dashes 8,4 --cap round -o slots.dxf");
  command.callback([arguments] { outline_strokes(*arguments); });
}

void add_arcs_command(CLI::App& app) {
  const auto arguments = std::make_shared<ArcsArguments>();
  CLI::App& command =
      *app.add_subcommand("arcs", "Turn the lines of a drawing into segments and circular arcs");
  add_input_file(command, arguments->common);
  add_drawing_options(command, arguments->common, tolerance_is_for_result);
  command.get_option("--arcs")->description("The same as --tolerance")->excludes("--tolerance");
  add_layer_option(command, arguments->layers);
  command.footer("Example:\n  truecurve arcs examples/plate.svg --tolerance 0.01 -o plate.dxf");
  command.callback([arguments] { fit_arcs(*arguments); });
}

}  // namespace

void add_offset_commands(CLI::App& app) {
  add_offset_command(app);
  add_stroke_command(app);
  add_arcs_command(app);
}

}  // namespace truecurve::tools
