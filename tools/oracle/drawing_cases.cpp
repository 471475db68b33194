#include "tools/oracle/drawing_cases.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <utility>

#include "formats/drawing_file.hpp"
#include "formats/oracle/problem.hpp"
#include "kernel/curves/box_tree.hpp"
#include "kernel/curves/shape.hpp"
#include "tools/oracle/operand_text.hpp"

namespace truecurve::tools {
namespace {

struct Operands {
  std::vector<std::string> names;
  std::vector<std::string> texts;
  std::vector<detail::Box> boxes;

  /// False if rounding to doubles leaves no curve, as with an arc that is nearly straight.
  bool add(std::string name, const Curve& curve, FillRule rule) {
    try {
      std::string text = operand_text(curve, rule);
      const formats::JsonDocument written(text);
      boxes.push_back(
          detail::control_box(read_curve(written.root(), formats::NumberMode::exact).curve));
      texts.push_back(std::move(text));
    } catch (const Error&) {
      return false;
    }
    names.push_back(std::move(name));
    return true;
  }

  void for_each_pair(const std::function<void(std::size_t, std::size_t)>& visit) const {
    const detail::BoxTree tree(boxes);
    for (std::size_t a = 0; a < boxes.size(); ++a) {
      std::vector<std::size_t> partners;
      tree.for_each_meeting(boxes[a], [&](std::uint32_t b) {
        if (b > a) partners.push_back(b);
      });
      std::ranges::sort(partners);
      for (const std::size_t b : partners) visit(a, b);
    }
  }
};

bool is_closed_subpath(const std::vector<detail::Shape>& subpath) {
  return detail::start_of(subpath.front()) == detail::end_of(subpath.back());
}

/// Every shape that path data can hold, open or closed.
Operands paths_of(const formats::Drawing& drawing) {
  Operands paths;
  for (const formats::DrawingShape& shape : drawing.shapes) {
    if (shape.curve.kind() != CurveKind::ray && shape.curve.kind() != CurveKind::line)
      paths.add(shape.name, detail::path_from(detail::subpaths_of(shape.curve)), FillRule::nonzero);
  }
  return paths;
}

/// Each operand offset both ways by a fiftieth of its size, or stroked that wide and five times
/// that.
void add_widened_cases(const std::string& source, const Operands& operands, std::string_view op,
                       std::vector<formats::AuditCase>& cases) {
  for (std::size_t i = 0; i < operands.texts.size(); ++i) {
    const detail::Box& box = operands.boxes[i];
    const double reach = std::max(box.max_x - box.min_x, box.max_y - box.min_y) / 50;
    if (!std::isnormal(reach)) continue;
    const bool is_stroke = op == "stroke";
    for (const double amount : {reach, is_stroke ? 5 * reach : -reach}) {
      for (const char* join : {"round", "miter"}) {
        cases.push_back(
            {fmt::format("{}: {}, {:.3g} {}", source, operands.names[i], amount, join),
             fmt::format("{}s", op),
             fmt::format(R"({{"op":"{}","a":{},"{}":{:.3g},"join":"{}"}})", op, operands.texts[i],
                         is_stroke ? "width" : "distance", amount, join)});
      }
    }
  }
}

}  // namespace

void add_drawing_cases(const std::string& path, const std::vector<std::string>& ops,
                       std::vector<formats::AuditCase>& cases) {
  const formats::Drawing drawing = formats::read_drawing(path);
  const auto warn = [&](std::string_view warning) {
    fmt::print(stderr, "truecurve: warning: {}: {}\n", drawing.source, warning);
  };
  std::ranges::for_each(drawing.warnings, warn);
  Operands pieces;
  Operands outlines;
  for (const formats::DrawingShape& shape : drawing.shapes) {
    const auto subpaths = detail::subpaths_of(shape.curve);
    std::size_t index = 0;
    bool bounded = true;
    for (const std::vector<detail::Shape>& subpath : subpaths) {
      for (const detail::Shape& part : subpath) {
        const std::string name = fmt::format("{} piece {}", shape.name, index++);
        const Curve piece = detail::curve_from(part);
        bounded = bounded && piece.kind() != CurveKind::ray && piece.kind() != CurveKind::line;
        if (!pieces.add(name, piece, FillRule::nonzero)) {
          warn(name + " is left out: doubles cannot hold it");
        } else if (piece.kind() == CurveKind::bezier && piece.points().size() > 3) {
          cases.push_back({fmt::format("{}: {}", drawing.source, name), "curves",
                           R"({"op":"self_intersect","a":)" + pieces.texts.back() + '}'});
        }
      }
    }
    if (bounded && std::ranges::all_of(subpaths, is_closed_subpath) &&
        !outlines.add(shape.name, detail::path_from(subpaths), shape.fill_rule)) {
      warn(shape.name + " is left out: path data cannot hold it");
    }
  }

  if (std::ranges::count(ops, "offset") > 0)
    add_widened_cases(drawing.source, outlines, "offset", cases);
  if (std::ranges::count(ops, "stroke") > 0)
    add_widened_cases(drawing.source, paths_of(drawing), "stroke", cases);

  const auto add_pair = [&](const char* family, std::string_view head, const Operands& operands,
                            std::size_t a, std::size_t b) {
    cases.push_back(
        {fmt::format("{}: {} and {}", drawing.source, operands.names[a], operands.names[b]), family,
         fmt::format(R"({{{},"a":{},"b":{}}})", head, operands.texts[a], operands.texts[b])});
  };
  pieces.for_each_pair([&](std::size_t a, std::size_t b) {
    add_pair("pieces", R"("op":"intersect")", pieces, a, b);
  });
  outlines.for_each_pair([&](std::size_t a, std::size_t b) {
    for (const std::string_view operation : formats::boolean_names) {
      add_pair("shapes", fmt::format(R"("op":"boolean","operation":"{}")", operation), outlines, a,
               b);
      cases.back().id += fmt::format(", {}", operation);
    }
  });
}

}  // namespace truecurve::tools
