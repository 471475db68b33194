// lib2geom as a co-process: scripts/audit lib2geom
#include <2geom/bezier-curve.h>
#include <2geom/intersection-graph.h>
#include <2geom/svg-path-parser.h>
#include <2geom/svg-path-writer.h>

#include <iostream>
#include <memory>
#include <nlohmann/json.hpp>

namespace {

using nlohmann::json;

Geom::Point point_of(const json& xy) { return {xy[0].get<double>(), xy[1].get<double>()}; }

std::unique_ptr<Geom::Curve> curve_of(const json& curve) {
  if ((curve["type"] != "segment" && curve["type"] != "bezier") || curve.contains("weights")) {
    return nullptr;
  }
  std::vector<Geom::Point> points;
  for (const json& point : curve["points"]) points.push_back(point_of(point));
  return std::unique_ptr<Geom::Curve>(Geom::BezierCurve::create(points));
}

json boolean(const json& query) {
  const auto outline = [&](const char* name) {
    return Geom::parse_svg_path(query[name]["d"].get<std::string>().c_str());
  };
  for (const char* name : {"a", "b"}) {  // lib2geom knows only the even-odd rule.
    if (outline(name).size() > 1 && query[name].value("fill_rule", "") != "evenodd") {
      return {{"unsupported", true}};
    }
  }
  Geom::PathIntersectionGraph graph(outline("a"), outline("b"));
  if (!graph.valid()) return {{"error", {{"message", "the intersection graph is not valid"}}}};
  const std::string operation = query["operation"];
  Geom::PathVector result;
  if (operation == "union") result = graph.getUnion();
  if (operation == "intersection") result = graph.getIntersection();
  if (operation == "difference") result = graph.getAminusB();
  if (operation == "xor") result = graph.getXOR();
  return {{"d", Geom::write_svg_path(result)}, {"fill_rule", "evenodd"}};
}

json answer(const json& query) {
  if (query["op"] == "boolean") return boolean(query);
  const auto a = query.contains("a") ? curve_of(query["a"]) : nullptr;
  const auto b = query.contains("b") ? curve_of(query["b"]) : nullptr;
  json points = json::array();
  if (query["op"] == "nearest" && a) {
    points.push_back({{"s", a->nearestTime(point_of(query["point"]))}});
  } else if (a && (b || query["op"] == "self_intersect")) {
    for (const auto& hit : b ? a->intersect(*b) : a->intersectSelf()) {
      points.push_back({{"s", hit.first}, {"t", hit.second}});
    }
  } else {
    return {{"unsupported", true}};
  }
  return {{"points", points}};
}

}  // namespace

int main() {  // NOLINT(bugprone-exception-escape): the audit reports an exception as a crash.
  for (std::string line; std::getline(std::cin, line);) {
    const json query = json::parse(line);
    json reply = answer(query);
    reply["id"] = query["id"];
    std::cout << reply << '\n' << std::flush;
  }
}
