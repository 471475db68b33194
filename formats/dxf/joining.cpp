#include "formats/dxf/joining.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <utility>

#include "formats/dxf/duplicates.hpp"
#include "formats/dxf/gaps.hpp"
#include "formats/dxf/numbers.hpp"
#include "formats/dxf/walks.hpp"
#include "formats/text/decimal_text.hpp"
#include "formats/text/double_text.hpp"
#include "formats/text/strings.hpp"

namespace truecurve::formats {

namespace dxf {
namespace {

Path outline_of(LineGraph& graph, const std::vector<Walk>& loops) {
  std::vector<std::vector<Curve>> subpaths;
  for (const Walk& loop : loops) {
    if (std::vector<Curve> curves = graph.curves_of(loop); !curves.empty())
      subpaths.push_back(std::move(curves));
  }
  return Path(subpaths);
}

/// Adds the free stretches of a link, as they were drawn. Returns whether all of it is free.
bool add_free_runs(const LineGraph& graph, const Link& link, std::vector<Pieces>& runs) {
  if (link.use == Use::free) {
    runs.back().insert(runs.back().end(), link.line.pieces.begin(), link.line.pieces.end());
    return true;
  }
  if (link.use != Use::split) {
    runs.emplace_back();
    return false;
  }
  const std::size_t before = runs.back().size();
  bool is_all_free = true;
  for (const Link& part : std::span(graph.links).subspan(link.first_part, link.parts))
    is_all_free = add_free_runs(graph, part, runs) && is_all_free;
  if (is_all_free) {
    runs.back().resize(before);
    runs.back().insert(runs.back().end(), link.line.pieces.begin(), link.line.pieces.end());
  }
  return is_all_free;
}

/// One for each shape that has any free links.
std::vector<DrawingShape> marks_of(const LineGraph& graph) {
  std::vector<DrawingShape> marks;
  for (auto link = graph.links.begin(); link != graph.links.end() && link->whole == no_index;) {
    const DrawingShape* shape = link->line.shape;
    std::vector<Pieces> runs;
    for (; link != graph.links.end() && link->whole == no_index && link->line.shape == shape;
         ++link) {
      runs.emplace_back();
      add_free_runs(graph, *link, runs);
    }
    std::erase_if(runs, [](const Pieces& run) { return run.empty(); });
    if (!runs.empty()) marks.emplace_back(*shape).curve = detail::path_from(std::move(runs));
  }
  return marks;
}

std::string marks_warning(const std::vector<DrawingShape>& marks) {
  constexpr std::size_t most_named = 5;
  std::vector<std::string> names;
  for (const DrawingShape& mark : std::span(marks).first(std::min(marks.size(), most_named))) {
    const Point start = detail::start_of(detail::subpaths_of(mark.curve).front().front());
    names.push_back(
        fmt::format("{} at ({:.6g}, {:.6g})", mark.name, start.x.to_double(), start.y.to_double()));
  }
  if (marks.size() > most_named)
    names.push_back(fmt::format("and {} more", marks.size() - most_named));
  return fmt::format("{} nothing, wholly or in part: {}",
                     counted(marks.size(), "line bounds", "lines bound"), fmt::join(names, ", "));
}

std::array<Point, 2> ends_of(const LineGraph& graph, const Gap& gap) {
  return {graph.junctions[graph.start(gap.from)].point, graph.junctions[graph.start(gap.to)].point};
}

/// The least number of two digits that is at least the gap's width.
Number tolerance_for(const LineGraph& graph, const Gap& gap) {
  const auto [from, to] = ends_of(graph, gap);
  const Number width = std::clamp(distance(from, to), 1e-300, 1e300);
  const Number step = power_of_ten_within(width) / 10;
  Number bound = 10 * step;
  while (bound <= 100 * step && !is_within(from, to, bound)) bound = bound + step;
  return bound;
}

/// A tolerance that is tried and found to leave no gap. Closing some gaps may uncover wider ones.
std::optional<Number> closing_tolerance(const Drawing& drawing, Number tolerance) {
  constexpr int most_tries = 3;
  for (int tries = 0; tries < most_tries; ++tries) {
    LineGraph graph(drawing, tolerance);
    const std::vector<Walk> loops = find_loops(graph).loops;
    const std::vector<Gap> gaps = find_gaps(graph, loops);
    if (gaps.empty()) return loops.empty() ? std::nullopt : std::optional(tolerance);
    const Number wider = tolerance_for(graph, gaps.front());
    if (wider <= tolerance) break;
    tolerance = wider;
  }
  return std::nullopt;
}

OpenOutline open_outline(const Drawing& drawing, const LineGraph& graph,
                         const std::vector<Gap>& gaps, const std::string& layers_flag) {
  OpenOutline::Gaps places;
  for (const Gap& gap : gaps) places.push_back(ends_of(graph, gap));
  const auto& [from, to] = places.front();
  const auto name = [&](Step step) { return graph.links[step.link].line.shape->name; };
  std::string message = fmt::format(
      "{}: the outline is open at {}, an end of {}. It goes on {:.3g} away, at {} on {}, and the "
      "join tolerance is {}. ",
      drawing.source, point_text(from), name(gaps.front().from), distance(from, to), point_text(to),
      name(gaps.front().to), format_double(graph.tolerance().to_double()));
  if (gaps.size() > 1) message += fmt::format("That is the widest of {} gaps. ", gaps.size());
  if (const auto closing = closing_tolerance(drawing, tolerance_for(graph, gaps.front())))
    message += fmt::format("--join-tolerance {} would close the file. ", decimal_text(*closing));
  message += drawing.format == DrawingFormat::dxf
                 ? "Mend the drawing, or choose the outline's layer with " + layers_flag
                 : "Mend the drawing, or fill each shape as it is with --fill all";
  return {message, std::move(places)};
}

template <class Join>
auto naming_source(const Drawing& drawing, const Join& join) {
  try {
    return join();
  } catch (const OpenOutline&) {
    throw;
  } catch (const Error& error) {
    throw Error(error.code(), drawing.source + ": " + error.what());
  }
}

JoinedLoops loops_of(const Drawing& drawing, const std::optional<Number>& tolerance,
                     const std::string& layers_flag) {
  LineGraph graph(drawing, tolerance);
  const FoundLoops found = find_loops(graph);
  if (const std::vector<Gap> gaps = find_gaps(graph, found.loops); !gaps.empty())
    throw open_outline(drawing, graph, gaps, layers_flag);
  JoinedLoops result{
      .outline = outline_of(graph, found.loops), .notes = {}, .marks = marks_of(graph)};
  const auto tell = [&](const Links& links, std::vector<std::string>& messages,
                        std::string_view one, std::string_view many) {
    if (!links.empty())
      messages.push_back(counted(links.size(), one, many) + ", first " + graph.place_of(links[0]));
  };
  note_duplicates(graph, result.notes);
  graph.note_moves("close the outline", result.notes);
  tell(graph.with_use(Use::speck), result.notes, "line within the join tolerance is left out",
       "lines within the join tolerance are left out");
  tell(found.branching, result.notes, "loop is found where lines cross, overlap or branch",
       "loops are found where lines cross, overlap or branch");
  if (!result.marks.empty()) result.warnings.push_back(marks_warning(result.marks));
  tell(found.enclosing_marks, result.warnings, "area that such lines enclose is not cut out",
       "areas that such lines enclose are not cut out");
  return result;
}

}  // namespace
}  // namespace dxf

JoinedLoops join_loops(const Drawing& drawing, const std::optional<Number>& tolerance,
                       const std::string& layers_flag) {
  return dxf::naming_source(drawing,
                            [&] { return dxf::loops_of(drawing, tolerance, layers_flag); });
}

Path chained_loops(const Drawing& drawing, const std::optional<Number>& tolerance) {
  dxf::LineGraph graph(drawing, tolerance);
  graph.gather_ends(dxf::Leftovers::attach);
  const dxf::Links links = graph.with_use(dxf::Use::free);
  for (const dxf::Walk& exits : graph.exits(links)) {
    if (exits.size() % 2 == 0) continue;
    throw Error(
        ErrorCode::invalid_curve,
        "the outline is open at " + dxf::point_text(graph.junctions[graph.start(exits[0])].point));
  }
  return dxf::outline_of(graph, dxf::simple_cycles(graph, links));
}

JoinedLines join_lines(const Drawing& drawing, const std::optional<Number>& tolerance) {
  return dxf::naming_source(drawing, [&] {
    dxf::LineGraph graph(drawing, tolerance);
    dxf::weld_links(graph);
    graph.gather_ends(dxf::Leftovers::attach);
    dxf::weld_chains(graph);
    JoinedLines joined;
    for (const dxf::Walk& chain : dxf::chains(graph, graph.with_use(dxf::Use::free))) {
      const dxf::Link& first = graph.links[std::ranges::min(chain, {}, &dxf::Step::link).link];
      if (const std::vector<Curve> line = graph.curves_of(chain); !line.empty())
        joined.shapes.emplace_back(*first.line.shape).curve = Path({line});
    }
    dxf::note_duplicates(graph, joined.notes);
    graph.note_moves("join the lines", joined.notes);
    return joined;
  });
}

}  // namespace truecurve::formats
