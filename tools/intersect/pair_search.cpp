#include "tools/intersect/pair_search.hpp"

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "kernel/curves/box_tree.hpp"
#include "kernel/regions/arrangement/contacts.hpp"
#include "predicates/floating/rounding_watch.hpp"
#include "tools/common/ordered_pool.hpp"
#include "tools/common/progress.hpp"

namespace truecurve::tools {

namespace {

std::vector<detail::Box> boxes_of(const formats::Drawing& drawing) {
  std::vector<detail::Box> boxes;
  boxes.reserve(drawing.shapes.size());
  for (const auto& shape : drawing.shapes) boxes.push_back(detail::control_box(shape.curve));
  return boxes;
}

void count(const Meeting& meeting, Summary& summary) {
  if (!meeting.points.empty() || !meeting.overlaps.empty()) {
    ++(meeting.is_self ? summary.selves : summary.pairs);
  }
  summary.overlaps += meeting.overlaps.size();
  summary.cusps += meeting.cusps.size();
  for (const Contact& contact : meeting.points) {
    if (contact.kind() == ContactKind::cross) ++summary.crossings;
    if (contact.kind() == ContactKind::touch) ++summary.touches;
    if (contact.kind() == ContactKind::end) ++summary.ends;
  }
}

void add(Summary& total, const Summary& part) {
  for (const auto field :
       {&Summary::pairs, &Summary::selves, &Summary::crossings, &Summary::touches, &Summary::ends,
        &Summary::overlaps, &Summary::cusps}) {
    total.*field += part.*field;
  }
  total.stages.add(part.stages);
}

struct Pair {
  std::size_t a;
  std::size_t b;
  /// The spans that meet, if a sweep has found them.
  std::span<const detail::SpanContact> contacts{};
};

/// Numbers the shapes of a second drawing after those of the first.
std::optional<std::vector<detail::SpanContact>> swept_contacts(const Scene& scene,
                                                               const Options& options) {
  std::vector<Curve> curves;
  curves.reserve(scene.a.shapes.size() + (scene.b ? scene.b->shapes.size() : 0));
  for (const auto& shape : scene.a.shapes) curves.push_back(shape.curve);
  std::optional<detail::Index> split;
  if (scene.b) {
    split = static_cast<detail::Index>(curves.size());
    for (const auto& shape : scene.b->shapes) curves.push_back(shape.curve);
  }
  if (curves.size() < 2) return std::vector<detail::SpanContact>{};
  return detail::contacts_among_crowded(curves, split, options);
}

/// The pairs that meet, in order. In a scene of one drawing, each shape and itself too.
template <class Visit>
void for_each_swept(const Scene& scene, std::span<const detail::SpanContact> contacts,
                    Visit visit) {
  const std::size_t first_of_b = scene.b ? scene.a.shapes.size() : 0;
  auto next = contacts.begin();
  for (std::size_t a = 0; a < scene.a.shapes.size(); ++a) {
    if (!scene.b) visit(Pair{a, a});
    while (next != contacts.end() && next->first_curve == a) {
      const auto first = next;
      while (next != contacts.end() && next->first_curve == a &&
             next->second_curve == first->second_curve)
        ++next;
      visit(Pair{a, first->second_curve - first_of_b, {first, next}});
    }
  }
}

/// The pairs whose boxes meet, in order. In a scene of one drawing, each shape and itself too.
template <class Visit>
void for_each_candidate(const Scene& scene, Visit visit) {
  const detail::BoxTree tree(boxes_of(scene.second()));
  std::vector<std::size_t> candidates;
  for (std::size_t a = 0; a < scene.a.shapes.size(); ++a) {
    candidates.assign(scene.b ? 0 : 1, a);
    tree.for_each_meeting(detail::control_box(scene.a.shapes[a].curve), [&](std::uint32_t b) {
      if (scene.b || b > a) candidates.push_back(b);
    });
    std::ranges::sort(candidates);
    for (const std::size_t b : candidates) visit(Pair{a, b});
  }
}

template <class Visit>
void examine(const Scene& scene, const Options& options, Pair pair, Visit visit) {
  const auto [a, b, contacts] = pair;
  const Curve& curve = scene.a.shapes[a].curve;
  if (!scene.b && a == b) {
    Stage stage = options.from_stage;
    const SelfIntersections found =
        self_intersect(curve, {.from_stage = options.from_stage, .last_stage = &stage});
    visit(Meeting{a, a, true, found.points, found.overlaps, found.cusps, stage});
  } else {
    const Curve& other = scene.second().shapes[b].curve;
    const Intersections found = contacts.empty()
                                    ? intersect(curve, other, options)
                                    : detail::intersect_at(curve, other, contacts, options);
    visit(Meeting{a, b, false, found.points(), found.overlaps(), {}, found.stage()});
  }
}

/// What consecutive pairs give.
struct Findings {
  std::unique_ptr<Section> section;
  Summary summary;
  std::size_t last_shape = 0;
};

}  // namespace

Summary search_pairs(const Scene& scene, const Options& options, std::size_t jobs,
                     const std::function<std::unique_ptr<Section>()>& new_section) {
  const auto record = [&](const Meeting& meeting, Findings& findings) {
    findings.last_shape = meeting.a;
    const detail::RoundingWatch rounding;
    if (!meeting.points.empty() || !meeting.overlaps.empty() || !meeting.cusps.empty()) {
      count(meeting, findings.summary);
      if (!findings.section) findings.section = new_section();
      findings.section->add(meeting);
    }
    findings.summary.stages.add(meeting.stage, rounding.needed_big_numbers());
  };
  const auto contacts = swept_contacts(scene, options);
  Progress progress(scene.a.shapes.size(), "shapes");
  Summary summary;
  OrderedPool<Findings> pool(jobs, [&](Findings& findings) {
    if (findings.section) findings.section->append_to_report();
    add(summary, findings.summary);
    progress.update(findings.last_shape);
  });

  constexpr std::size_t batch_size = 512;
  std::vector<Pair> batch;
  const auto submit = [&] {
    const std::size_t size = batch.size();
    pool.add(size, [&, pairs = std::exchange(batch, {})](std::size_t i, Findings& findings) {
      examine(scene, options, pairs[i], [&](const Meeting& meeting) { record(meeting, findings); });
    });
  };
  const auto add_pair = [&](Pair pair) {
    batch.push_back(pair);
    if (batch.size() == batch_size) submit();
  };
  if (contacts) {
    for_each_swept(scene, *contacts, add_pair);
  } else {
    for_each_candidate(scene, add_pair);
  }
  submit();
  pool.drain();
  return summary;
}

}  // namespace truecurve::tools
