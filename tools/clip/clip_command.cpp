#include "tools/clip/clip_command.hpp"

#include <CLI/App.hpp>
#include <memory>

#include "tools/clip/clip_drawing.hpp"
#include "tools/common/choice_option.hpp"

namespace truecurve::tools {

void add_clip_command(CLI::App& app) {
  const auto arguments = std::make_shared<ClipArguments>();
  CLI::App* clip =
      app.add_subcommand("clip", "Keep the parts of a drawing's lines that are in a region");
  arguments->common.inputs.resize(2);
  clip->add_option("DRAWING", arguments->common.inputs[0],
                   "The SVG or DXF file whose lines are cut, or - for standard input")
      ->required()
      ->type_name("");
  clip->add_option("REGION", arguments->common.inputs[1], "The drawing that is filled")
      ->required()
      ->type_name("");
  add_choice(*clip, "--keep", arguments->keep,
             {{"inside", Keep::inside}, {"outside", Keep::outside}},
             "The parts in the region or on its boundary (the default), or the others");
  add_drawing_options(*clip, arguments->common);
  add_fill_option(*clip, arguments->common.filling);
  add_layer_option(*clip, arguments->layers, "--layer", "DRAWING");
  add_layer_option(*clip, arguments->region_layers, "--region-layer", "REGION");
  clip->footer("Example:\n  truecurve clip examples/hatch.svg examples/plate.svg -o hatched.svg");
  clip->callback([arguments] { clip_drawing(*arguments); });
}

}  // namespace truecurve::tools
