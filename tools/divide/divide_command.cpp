#include "tools/divide/divide_command.hpp"

#include <CLI/App.hpp>
#include <memory>

#include "tools/common/choice_option.hpp"
#include "tools/divide/divide_drawings.hpp"

namespace truecurve::tools {

void add_divide_command(CLI::App& app) {
  const auto arguments = std::make_shared<DivideArguments>();
  CLI::App& command =
      *app.add_subcommand("divide", "Find every face that the lines of drawings enclose");
  command
      .add_option("FILES", arguments->common.inputs, "One or more drawings; - is standard input")
      ->required()
      ->expected(1, -1)
      ->type_name("");
  add_choice(command, "--keep", arguments->keeps_only_inside, {{"all", false}, {"inside", true}},
             "Every bounded face (the default), or only those that a closed shape fills");
  add_drawing_options(command, arguments->common);
  add_region_options(command, arguments->common);
  add_layer_option(command, arguments->layers);
  command.footer(
      "Example:\n  truecurve divide examples/plate.svg examples/hatch.svg -o strips.svg");
  command.callback([arguments] { divide_drawings(*arguments); });
}

}  // namespace truecurve::tools
