#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "formats/svg/sketch.hpp"
#include "tools/pair_search.hpp"

namespace truecurve::tools {

/// The picture of `truecurve intersect --plot`. Its colours suit both light and dark pages.
class ContactPlot {
 public:
  struct Part {
    std::array<std::string, 4> marks;  ///< By `ContactKind`, then the cusps.
    std::string overlaps;
  };

  /// Throws if the scene does not fit the range of doubles.
  explicit ContactPlot(const Scene& scene);

  void describe(const Meeting& meeting, Part& part) const;
  void append(const Part& part);
  [[nodiscard]] std::string finish(const Summary& summary) const;

 private:
  using Pieces = std::vector<detail::Shape>;

  void fit_to_shapes();
  void add_mark(Part& part, std::size_t kind, RoundedPoint point, std::string_view names) const;
  [[nodiscard]] formats::svg::SketchPoint place(formats::svg::SketchPoint point) const;
  [[nodiscard]] std::string path_data(const formats::svg::Sketch& sketch) const;
  [[nodiscard]] std::string outlines(const formats::Drawing& drawing,
                                     const std::vector<Pieces>& shapes) const;

  const Scene* scene_;
  std::vector<Pieces> a_pieces_;
  std::vector<Pieces> b_pieces_;
  formats::svg::SketchPoint middle_;  ///< Of the shapes, in user units.
  double scale_ = 1;
  double height_ = 0;  ///< Of the part above the legend.
  Part drawn_;
};

}  // namespace truecurve::tools
