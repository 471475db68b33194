#include "formats/tracing/tracer.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <iterator>
#include <map>
#include <span>
#include <utility>

#include "kernel/regions/export/rounding.hpp"
#include "kernel/regions/region_data.hpp"

namespace truecurve::formats {

namespace {

/// Where each span is sampled. Shapes touch at round fractions of an edge, and these are none.
constexpr std::array sample_parameters{0.2913, 0.7361};

std::vector<DoubleContour> contours_of(const Region& region) {
  return in_doubles(detail::rounded_outline(detail::boundary_of(region)).path);
}

double length_of(const DoubleContour& contour) {
  double sum = 0;
  for (const DoubleSpan& span : contour) sum += span.length();
  return sum;
}

/// For each sample that lies along any source, those sources in order.
using Matches = std::vector<std::vector<std::size_t>>;

/// The first source in `operand` of a kind that runs all the way round.
template <class AreAlike>
std::optional<std::size_t> first_all_round(const Matches& matches, std::span<const Source> sources,
                                           std::size_t operand, const AreAlike& are_alike) {
  for (const std::size_t candidate : matches.front()) {
    if (sources[candidate].operand != operand) break;
    std::size_t first = candidate;
    const auto has_like = [&](const std::vector<std::size_t>& match) {
      const auto like = std::ranges::find_if(
          match, [&](std::size_t other) { return are_alike(candidate, other); });
      if (like != match.end()) first = std::min(first, *like);
      return like != match.end();
    };
    if (std::ranges::all_of(matches, has_like)) return first;
  }
  return std::nullopt;
}

struct TracedContour {
  std::size_t source = 0;
  std::vector<std::size_t> span_sources{};
};

/// The first operand that bounds any of the contour wins. Within it, a shape or an appearance that
/// runs all the way round wins over one that only lies along a part, and else the first.
TracedContour trace_contour(const DoubleContour& contour, const SpanIndex& index,
                            std::span<const Source> sources, double offset, double slack) {
  const std::size_t unknown = sources.size();
  TracedContour traced{unknown};
  Matches matches;
  for (const DoubleSpan& span : contour) {
    // Joining moves an end by little of its line's length. A span that bridges a gap matches none.
    const double allowed = slack + (span.length() / 100);
    std::size_t first = unknown;
    for (const double t : sample_parameters) {
      std::vector<std::size_t> match = index.best_within({span.at(t), offset}, allowed);
      if (match.empty()) continue;
      first = std::min(first, match.front());
      matches.push_back(std::move(match));
    }
    traced.span_sources.push_back(first);
    traced.source = std::min(traced.source, first);
  }
  std::optional<std::size_t> whole;
  if (!matches.empty()) {
    const std::size_t operand = sources[traced.source].operand;
    whole = first_all_round(matches, sources, operand, std::equal_to());
    if (!whole) {
      whole = first_all_round(matches, sources, operand, [&](std::size_t a, std::size_t b) {
        return sources[a].appearance == sources[b].appearance;
      });
    }
  } else if (contour.empty()) {
    whole = 0;
  } else {
    const DoubleSpan& longest = *std::ranges::max_element(contour, {}, &DoubleSpan::length);
    whole = index.best({longest.at(sample_parameters[0]), offset}, slack).value_or(0);
  }
  traced.source = whole.value_or(traced.source);
  for (std::size_t& source : traced.span_sources) {
    if (whole || source == unknown) source = traced.source;
  }
  return traced;
}

std::vector<LabelledSpan> spans_of_lines(const Provenance::Operand& operand) {
  std::vector<LabelledSpan> spans;
  for (const Provenance::Line& line : operand.lines) {
    const Curve curve = operand.map == Affine{} ? line.curve : line.curve.transformed(operand.map);
    for (DoubleContour& contour : in_doubles(curve, line.is_closed_by_fill)) {
      for (DoubleSpan& span : contour)
        spans.push_back({std::move(span), line.source, line.half_width});
    }
  }
  return spans;
}

double distance_of(const Region& region) {
  return detail::Access::data(region)->approximated_within;
}

void add_operand(const Provenance::Operand& operand, std::span<const Source> sources,
                 std::vector<LabelledSpan>& spans) {
  if (!operand.region) {
    std::ranges::move(spans_of_lines(operand), std::back_inserter(spans));
    return;
  }
  if (operand.lines.empty()) return;
  const SpanIndex lines(spans_of_lines(operand));
  for (DoubleContour& contour : contours_of(*operand.region)) {
    const TracedContour traced =
        trace_contour(contour, lines, sources, 0, distance_of(*operand.region));
    for (std::size_t i = 0; i < contour.size(); ++i)
      spans.push_back({std::move(contour[i]), traced.span_sources[i]});
  }
}

/// The contours of an exact result, with their sources.
class ExactContours {
 public:
  ExactContours(std::vector<DoubleContour> contours, std::vector<std::size_t> sources)
      : sources_(std::move(sources)), index_(labelled(std::move(contours))) {}

  /// Exporting may have parted a contour, or merged several. Then the first source wins among those
  /// that much of the written contour follows, or that it follows for much of their length.
  [[nodiscard]] std::size_t source_of(const DoubleContour& written, double sense,
                                      double moved) const {
    std::map<std::size_t, double> followed;
    for (const DoubleSpan& span : written) {
      for (const double t : sample_parameters) {
        const RoundedPoint ahead = span.direction_at(t);
        const SpanIndex::Probe probe{span.at(t), 0, RoundedPoint{sense * ahead.x, sense * ahead.y}};
        if (const auto contour = index_.best(probe, moved))
          followed[*contour] += span.length() / sample_parameters.size();
      }
    }
    if (followed.empty()) return sources_.front();
    std::size_t source = sources_[std::ranges::max_element(
                                      followed, {}, &std::pair<const std::size_t, double>::second)
                                      ->first];
    const double whole = length_of(written);
    for (const auto& [contour, length] : followed) {
      const bool is_speck = lengths_[contour] < 2 * moved;
      if (!is_speck && length > std::min(whole, lengths_[contour]) / 3)
        source = std::min(source, sources_[contour]);
    }
    return source;
  }

 private:
  std::vector<LabelledSpan> labelled(std::vector<DoubleContour> contours) {
    std::vector<LabelledSpan> spans;
    for (DoubleContour& contour : contours) {
      lengths_.push_back(length_of(contour));
      for (DoubleSpan& span : contour) spans.push_back({std::move(span), lengths_.size() - 1});
    }
    return spans;
  }

  std::vector<std::size_t> sources_;
  std::vector<double> lengths_;
  SpanIndex index_;
};

/// Most exports move nothing but last digits, and keep the order.
bool is_same_outline(std::span<const DoubleContour> a, std::span<const DoubleContour> b) {
  return std::ranges::equal(a, b, [](const DoubleContour& first, const DoubleContour& second) {
    if (first.empty() || second.empty()) return false;
    const RoundedPoint p = first.front().at(0);
    const RoundedPoint q = second.front().at(0);
    const RoundedPoint u = first.front().direction_at(0);
    const RoundedPoint v = second.front().direction_at(0);
    const double length = length_of(first);
    return std::hypot(p.x - q.x, p.y - q.y) <= 1e-12 * length &&
           std::hypot(u.x - v.x, u.y - v.y) < 0.01 &&
           std::abs(length_of(second) - length) < length / 10;
  });
}

}  // namespace

Tracer::Tracer(const Provenance& provenance) : provenance_(&provenance) {
  if (!provenance.sources().empty()) usual_ = provenance.sources().front();
  is_uniform_ = std::ranges::all_of(provenance.sources(), [&](const Source& source) {
    return source.appearance == usual_.appearance && source.id == usual_.id;
  });
}

Tracer::TracedOutline Tracer::trace(const Region& exact, double offset) {
  const std::vector<Source>& sources = provenance_->sources();
  const std::vector<Provenance::Operand>& operands = provenance_->operands();
  const std::optional<Region>& first = operands.front().region;
  std::optional<SpanIndex> own_lines;
  if (operands.size() == 1 && first &&
      detail::Access::data(*first) == detail::Access::data(exact)) {
    own_lines.emplace(spans_of_lines(operands.front()));
  } else if (!operands_) {
    std::vector<LabelledSpan> spans;
    for (const Provenance::Operand& operand : operands) add_operand(operand, sources, spans);
    operands_.emplace(std::move(spans));
  }
  const SpanIndex& index = own_lines ? *own_lines : operands_.value();
  TracedOutline traced{contours_of(exact)};
  for (const DoubleContour& contour : traced.contours)
    traced.sources.push_back(
        trace_contour(contour, index, sources, std::abs(offset), distance_of(exact)).source);
  return traced;
}

std::vector<Source> Tracer::sources_of(const Path& written, Orientation direction, double moved,
                                       const Region& exact, double offset) {
  std::vector<Source> sources(detail::Access::chain(written)->subpath_ends.size(), usual_);
  if (is_uniform_ || sources.empty()) return sources;
  auto [contours, traced] = trace(exact, offset);
  if (contours.empty()) return sources;
  const std::vector<Source>& all = provenance_->sources();
  if (std::ranges::count(traced, traced.front()) == std::ssize(traced)) {
    std::ranges::fill(sources, all[traced.front()]);
    return sources;
  }
  const std::vector<DoubleContour> written_contours = in_doubles(written);
  if (is_same_outline(contours, written_contours)) {
    std::ranges::transform(traced, sources.begin(), [&](std::size_t i) { return all[i]; });
    return sources;
  }
  const ExactContours originals(std::move(contours), std::move(traced));
  const double sense = direction == Orientation::clockwise ? -1 : 1;
  std::ranges::transform(written_contours, sources.begin(), [&](const DoubleContour& contour) {
    return all[originals.source_of(contour, sense, moved)];
  });
  return sources;
}

}  // namespace truecurve::formats
