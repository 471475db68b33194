#include "tools/intersect/intersect_command.hpp"

#include <CLI/App.hpp>
#include <memory>

#include "tools/intersect/intersect_drawings.hpp"

namespace truecurve::tools {

void add_intersect_command(CLI::App& app, int& exit_status) {
  const auto arguments = std::make_shared<IntersectArguments>();

  CLI::App* command = app.add_subcommand(
      "intersect", "List the contacts and cusps in one drawing, or the contacts between two");
  command->add_option("A", arguments->a, "An SVG or DXF file, or - for standard input")
      ->required()
      ->type_name("");
  command
      ->add_option_function<std::string>(
          "B", [arguments](const std::string& path) { arguments->b = path; },
          "A second file: each shape of A is then set against each shape of B")
      ->type_name("");
  command->add_flag("--json", arguments->json, "Print one JSON object instead of the table");
  add_plot_option(*command, arguments->plot,
                  "Also draw the shapes and their contacts in this SVG file");
  add_layer_option(*command, arguments->layers);
  add_lenient_option(*command, arguments->is_lenient);
  add_common_options(*command, arguments->common);
  add_timeout_option(*command, arguments->common.limits, "the command");
  add_max_vertices_option(*command, arguments->common.limits);
  add_jobs_option(*command, arguments->jobs, "all");
  command->footer("Example:\n  truecurve intersect examples/drawing.svg --plot contacts.svg");
  command->callback([arguments, &exit_status] {
    intersect_drawings(*arguments);
    exit_status = 0;
  });
}

}  // namespace truecurve::tools
