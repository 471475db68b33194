#include "tools/intersect_drawings.hpp"

#include <fmt/core.h>

#include <cstdio>
#include <filesystem>
#include <memory>
#include <utility>

#include "formats/drawing_file.hpp"
#include "formats/text/output_file.hpp"
#include "tools/contact_json.hpp"
#include "tools/contact_plot.hpp"
#include "tools/contact_table.hpp"
#include "truecurve/error.hpp"

namespace truecurve::tools {

namespace {

void check_paths(const IntersectArguments& arguments) {
  if (arguments.a == "-" && arguments.b == "-") {
    throw Error(ErrorCode::invalid_argument, "only one drawing can come from standard input");
  }
  if (!arguments.plot) return;
  if (arguments.plot->empty() || *arguments.plot == "-") {
    throw Error(ErrorCode::invalid_argument,
                "--plot: expected a file name; standard output holds the report");
  }
  for (const std::string& input : {arguments.a, arguments.b.value_or(arguments.a)}) {
    std::error_code missing;
    if (std::filesystem::equivalent(input, *arguments.plot, missing)) {
      throw Error(ErrorCode::invalid_argument, "--plot: it would overwrite the drawing " + input);
    }
  }
}

formats::Drawing read_input(const std::string& path, const IntersectArguments& arguments) {
  formats::Drawing drawing =
      formats::read_drawing(path, arguments.common.numbers, arguments.layers);
  for (const std::string& warning : drawing.warnings) {
    fmt::print(stderr, "truecurve: warning: {}: {}\n", drawing.source, warning);
  }
  return drawing;
}

Scene read_scene(const IntersectArguments& arguments) {
  Scene scene;
  scene.a = read_input(arguments.a, arguments);
  if (!arguments.b) return scene;
  formats::Drawing& b = scene.b.emplace(read_input(*arguments.b, arguments));
  scene.b_to_a = formats::overlay_map(b, scene.a);
  if (const Affine& map = scene.b_to_a; map != Affine{}) {
    for (formats::DrawingShape& shape : b.shapes) shape.curve = shape.curve.transformed(map);
    fmt::print(stderr,
               "truecurve: note: the pages are overlaid: {} is mapped into the user units of {} "
               "by matrix({} {} {} {} {} {})\n",
               b.source, scene.a.source, map.a.to_string(), map.b.to_string(), map.c.to_string(),
               map.d.to_string(), map.e.to_string(), map.f.to_string());
  }
  return scene;
}

template <class Report>
class ReportSection : public Section {
 public:
  ReportSection(Report& report, std::optional<ContactPlot>& plot)
      : report_(&report), plot_(&plot) {}

  void add(const Meeting& meeting) override {
    report_->describe(meeting, part_);
    if (*plot_) (*plot_)->describe(meeting, marks_);
  }
  void append_to_report() override {
    report_->append(std::move(part_));
    if (*plot_) (*plot_)->append(marks_);
  }

 private:
  Report* report_;
  std::optional<ContactPlot>* plot_;
  typename Report::Part part_;
  ContactPlot::Part marks_;
};

template <class Report>
void report_on(const Scene& scene, const IntersectArguments& arguments) {
  Report report(scene, arguments.common.detail);
  std::optional<ContactPlot> plot;
  if (arguments.plot) plot.emplace(scene);
  const Summary summary = search_pairs(scene, arguments.common.kernel, arguments.jobs, [&] {
    return std::make_unique<ReportSection<Report>>(report, plot);
  });
  // The plot comes first, so that it is written even if a pager closes the pipe.
  if (plot && arguments.plot) formats::replace_file(*arguments.plot, plot->finish(summary));
  report.print(summary);
  if (arguments.common.stats) summary.stages.print();
}

}  // namespace

void intersect_drawings(const IntersectArguments& arguments) {
  check_paths(arguments);
  const Scene scene = read_scene(arguments);
  if (!arguments.layers.empty() && scene.a.format != formats::DrawingFormat::dxf &&
      scene.second().format != formats::DrawingFormat::dxf) {
    throw Error(ErrorCode::invalid_argument, "--layer: only DXF files have layers");
  }
  if (arguments.json) {
    report_on<ContactJson>(scene, arguments);
  } else {
    report_on<ContactTable>(scene, arguments);
  }
}

}  // namespace truecurve::tools
