#include "tools/intersect/intersect_drawings.hpp"

#include <memory>
#include <utility>

#include "formats/files/output_file.hpp"
#include "predicates/checkpoint.hpp"
#include "tools/common/drawing_input.hpp"
#include "tools/intersect/contact_json.hpp"
#include "tools/intersect/contact_plot.hpp"
#include "tools/intersect/contact_table.hpp"

namespace truecurve::tools {

namespace {

Scene read_scene(const IntersectArguments& arguments) {
  std::vector<std::string> paths{arguments.a};
  if (arguments.b) paths.push_back(*arguments.b);
  check_paths(paths, arguments.plot);
  auto drawings =
      read_drawings(paths, {arguments.common.numbers, arguments.layers, arguments.is_lenient});
  for (formats::Drawing& drawing : drawings) apply_clips(drawing);
  Scene scene;
  scene.a = std::move(drawings.front());
  if (!arguments.b) return scene;
  formats::Drawing& b = scene.b.emplace(std::move(drawings.back()));
  scene.b_to_a = announce_overlay(b, scene.a);
  if (const Affine& map = scene.b_to_a; map != Affine{}) {
    for (formats::DrawingShape& shape : b.shapes) shape.curve = shape.curve.transformed(map);
  }
  return scene;
}

template <class Report>
class ReportSection : public Section {
 public:
  ReportSection(Report& report, std::optional<ContactPlot>& plot)
      : report_(&report), plot_(&plot) {}

  void add(const Meeting& meeting) override {
    detail::frequent_checkpoint();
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
  Report::Part part_;
  ContactPlot::Part marks_;
};

template <class Report>
void report_on(const Scene& scene, const IntersectArguments& arguments, Report report) {
  std::optional<ContactPlot> plot;
  if (arguments.plot) plot.emplace(scene);
  const Summary summary = search_pairs(scene, arguments.common.kernel, arguments.jobs, [&] {
    return std::make_unique<ReportSection<Report>>(report, plot);
  });
  detail::checkpoint();
  // The plot comes first, so that it is written even if a pager closes the pipe.
  if (plot && arguments.plot) formats::replace_file(*arguments.plot, plot->finish(summary));
  report.print(summary);
  if (arguments.common.stats) summary.stages.print();
}

}  // namespace

void intersect_drawings(const IntersectArguments& arguments) {
  const formats::LimitedWork limited(arguments.common.limits);
  const Scene scene = read_scene(arguments);
  if (arguments.json) {
    report_on(scene, arguments, ContactJson(scene, arguments.common.detail));
  } else {
    report_on(scene, arguments, ContactTable(scene, arguments.common.detail, arguments.jobs));
  }
}

}  // namespace truecurve::tools
