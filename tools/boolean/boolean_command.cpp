#include "tools/boolean/boolean_command.hpp"

#include <CLI/App.hpp>
#include <memory>

#include "tools/boolean/combine_drawings.hpp"
#include "tools/common/choice_option.hpp"

namespace truecurve::tools {

namespace {

void add_combine_options(CLI::App& command, const std::shared_ptr<CombineArguments>& arguments) {
  add_drawing_options(command, arguments->common);
  add_fill_option(command, arguments->common.filling);
  add_region_options(command, arguments->common);
  add_layer_option(command, arguments->layers);
  command.callback([arguments] { combine_drawings(*arguments); });
}

}  // namespace

void add_boolean_commands(CLI::App& app) {
  const auto arguments = std::make_shared<CombineArguments>();

  CLI::App* boolean = app.add_subcommand("boolean", "Combine the regions of SVG or DXF drawings");
  add_choice(*boolean, "OPERATION", arguments->operation,
             {{"union", BooleanOperation::union_of},
              {"intersection", BooleanOperation::intersection},
              {"difference", BooleanOperation::difference},
              {"xor", BooleanOperation::symmetric_difference}},
             "A difference is the first drawing less all the others")
      ->required();
  boolean
      ->add_option("FILES", arguments->common.inputs, "Two or more drawings; - is standard input")
      ->required()
      ->expected(2, -1)
      ->type_name("");
  add_combine_options(*boolean, arguments);
  boolean->footer(
      "Example:\n  truecurve boolean difference examples/plate.svg examples/cutter.svg -o "
      "part.dxf");

  CLI::App* simplify =
      app.add_subcommand("simplify", "Remove the overlaps from a drawing, or convert it");
  add_input_file(*simplify, arguments->common);
  add_combine_options(*simplify, arguments);
  simplify->footer("Example:\n  truecurve simplify examples/cutter.svg -o outline.svg");
}

}  // namespace truecurve::tools
