#include "tools/generators/protocol_text.hpp"

#include <algorithm>
#include <array>
#include <charconv>

#include "tools/generators/numbers.hpp"

namespace truecurve::fuzz {
namespace {

template <class Value>
std::string json_list(const std::vector<Value>& values) {
  std::string text;
  for (const Value& value : values) text += (text.empty() ? "" : ",") + to_json(value);
  return '[' + text + ']';
}

std::string decimal_text(const mpq_class& value) {
  mpz_class rest;
  const auto fives = mpz_remove(rest.get_mpz_t(), value.get_den_mpz_t(), mpz_class(5).get_mpz_t());
  const auto places = std::max(fives, mpz_scan1(rest.get_mpz_t(), 0));
  mpz_class scale;
  mpz_ui_pow_ui(scale.get_mpz_t(), 10, places);
  return mpq_class(value * scale).get_str() + (places == 0 ? "" : "e-" + std::to_string(places));
}

std::string decimal_text(const Vec& point) {
  return decimal_text(point.x) + ' ' + decimal_text(point.y);
}

std::string fields_of(const RawBezier& bezier) {
  std::string type = bezier.degree() == 1 && bezier.weights.empty() ? "segment" : "bezier";
  if (bezier.extent != Extent::bounded) type = bezier.extent == Extent::ray ? "ray" : "line";
  return R"("type":")" + type + R"(","points":)" + json_list(bezier.points) +
         (bezier.weights.empty() ? "" : R"(,"weights":)" + json_list(bezier.weights));
}

std::string fields_of(const RawEllipse& ellipse) {
  const Frame& frame = ellipse.frame;
  std::string text = frame.is_dilation()
                         ? R"("type":"circle","radius":)" + to_json(frame.u.x)
                         : R"("type":"ellipse","axes":)" + json_list<Vec>({frame.u, frame.v});
  text += R"(,"center":)" + to_json(frame.origin);
  if (!ellipse.sweep) return text;
  return text + R"(,"start_degrees":)" + to_json(ellipse.sweep->start_degrees) +
         R"(,"sweep_degrees":)" + to_json(ellipse.sweep->degrees) +
         (ellipse.sweep->polar ? R"(,"angles":"polar")" : "");
}

std::string fields_of(const RawArcThrough& arc) {
  return R"("type":"arc","points":)" + json_list<Vec>({arc.start, arc.via, arc.end});
}

std::string fields_of(const RawBulgeArc& arc) {
  return R"("type":"arc","points":)" + json_list<Vec>({arc.start, arc.end}) + R"(,"bulge":)" +
         to_json(arc.bulge);
}

std::string command_of(const PathStep& step) {
  std::string text(1, std::array{'L', 'Q', 'C'}[step.points.size() - 1]);
  if (step.arc) {
    text = 'A' + decimal_text(step.arc->radii) + ' ' + std::to_string(step.arc->rotation_degrees) +
           (step.arc->large ? " 1" : " 0") + (step.arc->sweep ? " 1" : " 0");
  }
  for (const Vec& point : step.points) text += ' ' + decimal_text(point);
  return text;
}

std::string fields_of(const RawPath& path) {
  std::string data;
  for (const Subpath& subpath : path.subpaths) {
    data += 'M' + decimal_text(subpath.start);
    for (const PathStep& step : subpath.steps) data += command_of(step);
  }
  return R"("type":"path","d":")" + data + '"';
}

}  // namespace

std::string to_json(const mpq_class& value) {
  const std::optional<double> exact = as_double(value);
  if (!exact) return '"' + value.get_str() + '"';
  std::array<char, 32> text{};
  return {text.data(), std::to_chars(text.data(), text.data() + text.size(), *exact).ptr};
}

std::string to_json(const Vec& point) { return json_list<mpq_class>({point.x, point.y}); }

std::string to_json(const RawCurve& curve) {
  return '{' + std::visit([](const auto& form) { return fields_of(form); }, curve) + '}';
}

std::string intersect_query(const RawCurve& a, const RawCurve& b) {
  return R"({"op":"intersect","a":)" + to_json(a) + R"(,"b":)" + to_json(b) + '}';
}

}  // namespace truecurve::fuzz
