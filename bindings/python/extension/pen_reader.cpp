// The fontTools segment pen behind `PathPen`, which adds components.
#include <cmath>
#include <cstdint>
#include <span>

#include "bindings/python/extension/module.hpp"
#include "kernel/curves/chain_builder.hpp"
#include "truecurve/error.hpp"

namespace truecurve::python {
namespace {

std::optional<double> exact_double(PyObject* value) {
  if (PyFloat_Check(value)) return PyFloat_AsDouble(value);
  if (!PyLong_Check(value)) return std::nullopt;
  int overflow = 0;
  const long long whole = PyLong_AsLongLongAndOverflow(value, &overflow);
  constexpr long long limit = 1LL << 53;
  if (overflow != 0 || whole < -limit || whole > limit) return std::nullopt;
  return static_cast<double>(whole);
}

Point pen_point(nb::handle value) {
  if (PyObject* pair = value.ptr(); PyTuple_Check(pair) && PyTuple_GET_SIZE(pair) == 2) {
    const std::optional<double> x = exact_double(PyTuple_GET_ITEM(pair, 0));
    const std::optional<double> y = exact_double(PyTuple_GET_ITEM(pair, 1));
    if (x && y) return {*x, *y};
  }
  return nb::cast<Point>(nb::module_::import_("truecurve._convert").attr("point")(value));
}

Number exact_mean(const Number& a, const Number& b) {
  const Number sum = a + b;
  const bool halves_exactly = sum.is_double() && std::abs(sum.to_double()) >= 0x1p-1021;
  return halves_exactly ? Number(sum.to_double() / 2) : sum * 0.5;
}

Point midpoint(const Point& p, const Point& q) {
  return {exact_mean(p.x, q.x), exact_mean(p.y, q.y)};
}

Point third_of_the_way(const Point& p, const Point& q) {
  return {(2 * p.x + q.x) / 3, (2 * p.y + q.y) / 3};
}

class Pen {
 public:
  void move_to(nb::handle point) { start(placed(point)); }

  void line_to(nb::handle point) {
    const Point end = placed(point);
    add(Step::line, end);
  }

  void quadratics_to(const nb::args& arguments) {
    const std::size_t count = arguments.size();
    const bool is_whole_contour = count > 0 && arguments[count - 1].is_none();
    read_points(arguments, count - (is_whole_contour ? 1 : 0));
    if (is_whole_contour) {
      given_.push_back(midpoint(given_.back(), given_.front()));
      start(given_.back());
    }
    const std::size_t last = given_.size() - 1;
    if (last == 0) add(Step::line, given_[0]);
    for (std::size_t i = 1; i <= last; ++i)
      add(Step::quadratic, given_[i - 1],
          i == last ? given_[i] : midpoint(given_[i - 1], given_[i]));
  }

  void cubics_to(const nb::args& arguments) {
    read_points(arguments, arguments.size());
    const std::size_t last = given_.size() - 1;
    if (last == 0) add(Step::line, given_[0]);
    if (last == 1) add(Step::quadratic, given_[0], given_[1]);
    if (last < 2) return;
    // The first and last legs between controls are halved, and the others cut in three.
    const auto handle = [&](std::size_t near, std::size_t far) {
      const bool is_outer_leg = std::min(near, far) == 0 || std::max(near, far) == last - 1;
      return (is_outer_leg ? midpoint : third_of_the_way)(given_[near], given_[far]);
    };
    Point first = given_[0];
    for (std::size_t i = 1; i + 1 < last; ++i) {
      const Point second = handle(i, i - 1);
      Point following = handle(i, i + 1);
      add(Step::cubic, first, second, midpoint(second, following));
      first = std::move(following);
    }
    add(Step::cubic, first, given_[last - 1], given_[last]);
  }

  void close() {
    if (std::exchange(is_drawing_, false)) steps_.push_back(Step::close);
  }
  void end() { is_drawing_ = false; }

  [[nodiscard]] Curve path() const {
    auto builder = detail::ChainBuilder::for_commands();
    builder.reserve(steps_.size(), points_.size() + 4);
    std::span<const Point> rest = points_;
    for (const Step step : steps_) {
      if (step == Step::close) {
        builder.close();
      } else if (step == Step::move) {
        builder.move_to(rest.front());
        rest = rest.subspan(1);
      } else {
        const auto degree = static_cast<std::size_t>(step);
        builder.curve_to(rest.first(degree));
        rest = rest.subspan(degree);
      }
    }
    return builder.build();
  }

  /// What the components that are being drawn do to each point.
  std::optional<Affine> map;

 private:
  /// That of a piece is its degree.
  enum class Step : std::uint8_t { move, line, quadratic, cubic, close };

  [[nodiscard]] Point placed(nb::handle point) const {
    return map ? *map * pen_point(point) : pen_point(point);
  }

  void read_points(const nb::args& arguments, std::size_t count) {
    const auto refuse = [] {
      throw Error(ErrorCode::invalid_argument,
                  "a curve needs a point, and only the last of qCurveTo may be None");
    };
    if (count == 0) refuse();
    given_.clear();
    for (std::size_t i = 0; i < count; ++i) {
      const nb::handle point = PyTuple_GET_ITEM(arguments.ptr(), i);
      if (point.is_none()) refuse();
      given_.push_back(placed(point));
    }
  }

  void start(const Point& point) {
    points_.push_back(point);
    steps_.push_back(Step::move);
    is_drawing_ = true;
  }

  template <class... Points>
  void add(Step step, const Points&... points) {
    if (!is_drawing_) throw Error(ErrorCode::invalid_argument, "a contour must start with moveTo");
    (..., points_.push_back(points));
    steps_.push_back(step);
  }

  // Kept as steps, since the path may be asked for at any time and a builder builds only once.
  std::vector<Step> steps_;
  std::vector<Point> points_;
  std::vector<Point> given_;  ///< The arguments of the current call.
  bool is_drawing_ = false;
};

}  // namespace

void bind_pen_reader(nb::module_& m) {
  nb::class_<Pen>(m, "Pen")
      .def(nb::init<>())
      .def("moveTo", &Pen::move_to, nb::arg("point"), "Starts a contour.")
      .def("lineTo", &Pen::line_to, nb::arg("point"), "Adds a segment.")
      .def("qCurveTo", &Pen::quadratics_to, nb::sig("def qCurveTo(self, *points: object) -> None"),
           "Adds a TrueType spline. With None last, it is a whole contour of off-curve points.")
      .def("curveTo", &Pen::cubics_to, nb::sig("def curveTo(self, *points: object) -> None"),
           "Adds a cubic. More than two control points make a clamped uniform B-spline.")
      .def("closePath", &Pen::close, "Closes the contour.")
      .def("endPath", &Pen::end, "Leaves the contour open.");
  m.def("pen_path", &Pen::path);
  m.def("pen_map", [](const Pen& pen) { return pen.map; });
  m.def(
      "set_pen_map", [](Pen& pen, std::optional<Affine> map) { pen.map = std::move(map); },
      nb::arg("pen"), nb::arg("map").none());
}

}  // namespace truecurve::python
