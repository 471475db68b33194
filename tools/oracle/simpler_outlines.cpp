#include "tools/oracle/simpler_outlines.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "formats/json/json_scanner.hpp"
#include "tools/oracle/operand_text.hpp"
#include "truecurve/path.hpp"

namespace truecurve::tools {
namespace {

using Pieces = std::vector<Curve>;

bool is_loop(const Pieces& pieces) {
  return pieces.front().points().front() == pieces.back().points().back();
}

Pieces with_chord(const Pieces& pieces, std::size_t first, std::size_t run) {
  Pieces shorter = without(pieces, first, run - 1);
  shorter[first] = Segment(pieces[first].points().front(), shorter[first].points().back());
  return shorter;
}

/// One operand of a query that is being shrunk.
class ShrinkingOutline {
 public:
  ShrinkingOutline(std::string& query, std::string_view name, const formats::CurveOperand& operand,
                   const Offer& offer)
      : query_(&query),
        name_(name),
        subpaths_(operand.curve.subpaths()),
        fill_rule_(operand.fill_rule),
        offer_(&offer) {
    const std::string_view text = formats::scan_for_member(query, name);
    nesting_ = std::ranges::count(text.substr(0, text.find_first_not_of("[ \t")), '[');
  }

  [[nodiscard]] std::size_t longest() const {
    std::size_t most = 0;
    for (const Pieces& pieces : subpaths_) most = std::max(most, pieces.size());
    return most;
  }

  void drop_subpaths() {
    for (std::size_t run = subpaths_.size() / 2; run > 0; run /= 2) {
      for (std::size_t first = 0; first < subpaths_.size() && run < subpaths_.size();) {
        if (!take(without(subpaths_, first, std::min(run, subpaths_.size() - first)))) first += run;
      }
    }
  }

  /// Drops runs from the ends of each subpath, which opens a closed one. A polygon cannot be open.
  void trim(std::size_t run) {
    for (std::size_t i = 0; i < subpaths_.size() && nesting_ == 0; ++i) {
      const auto drops = [&](std::size_t first) {
        return take(i, without(subpaths_[i], first, run));
      };
      while (subpaths_[i].size() > run && (drops(0) || drops(subpaths_[i].size() - run))) {
      }
    }
  }

  void replace_by_chords(std::size_t run) {
    for (std::size_t i = 0; i < subpaths_.size(); ++i) {
      for (std::size_t first = 0; first + run <= subpaths_[i].size();) {
        const Pieces& pieces = subpaths_[i];
        const bool changes = run > 1 || pieces[first].kind() != CurveKind::segment;
        if (changes && take(i, with_chord(pieces, first, run))) {
          first += run == 2 ? 0 : 1;  // A chord may go on to take in the next piece.
        } else {
          first += run == 2 ? 1 : run;
        }
      }
      if (run == 2) drop_start(i);
    }
  }

 private:
  void drop_start(std::size_t index) {
    Pieces pieces = subpaths_[index];
    if (pieces.size() < 3 || !is_loop(pieces)) return;
    std::ranges::rotate(pieces, pieces.end() - 1);
    take(index, with_chord(pieces, 0, 2));
  }

  bool take(std::size_t index, Pieces pieces) {
    std::vector<Pieces> changed = subpaths_;
    changed[index] = std::move(pieces);
    return take(std::move(changed));
  }

  bool take(std::vector<Pieces> subpaths) {
    std::string query = with_operand(*query_, name_,
                                     nesting_ == 0 ? operand_text(Path(subpaths), fill_rule_)
                                                   : polygon_text(subpaths, nesting_ == 2));
    if (!(*offer_)(query)) return false;
    *query_ = std::move(query);
    subpaths_ = std::move(subpaths);
    return true;
  }

  std::string* query_;
  std::string_view name_;
  std::vector<Pieces> subpaths_;
  FillRule fill_rule_;
  const Offer* offer_;
  std::ptrdiff_t nesting_;  ///< 2 for a ring of points, 3 for a list of rings, and else 0.
};

}  // namespace

bool offer_simpler_outlines(const std::string& query, const formats::Problem& problem,
                            const Offer& offer) {
  std::string current = query;
  std::vector<ShrinkingOutline> outlines;
  std::size_t longest = 0;
  for (std::size_t i = 0; i < problem.curves.size(); ++i) {
    if (!problem.curves[i].is_path) continue;
    outlines.emplace_back(current, i == 0 ? "a" : "b", problem.curves[i], offer).drop_subpaths();
    longest = std::max(longest, outlines.back().longest());
  }
  // The operands take turns, so that neither stays large while the other is worked on.
  for (std::size_t run = std::bit_floor(longest); run > 0; run /= 2) {
    for (ShrinkingOutline& outline : outlines) {
      if (problem.op == formats::CheckedOp::stroke) outline.trim(run);
      outline.replace_by_chords(run);
    }
  }
  return current != query;
}

}  // namespace truecurve::tools
