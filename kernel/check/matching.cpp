// The Hungarian method on a sparse graph: a shortest augmenting path for each row in turn.
#include "kernel/check/matching.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <tuple>
#include <utility>

namespace truecurve::detail::oracle {
namespace {

struct Pairing {
  std::size_t column;
  double cost;
};

class Assignment {
 public:
  Assignment(std::vector<std::vector<Pairing>> choices, std::size_t columns)
      : choices_(std::move(choices)), held_(choices_.size()), row_of_(columns), price_(columns) {}

  /// Dijkstra's search over the columns. The prices keep every step's cost from being negative.
  void add_row(std::size_t start) {
    std::set<std::tuple<double, std::size_t, std::size_t, double>> frontier;
    const auto offer = [&](std::size_t row, double so_far) {
      for (const auto& [column, cost] : choices_[row]) {
        frontier.emplace(so_far + cost + price_[column], column, row, cost);
      }
    };
    struct Step {
      double distance;
      std::size_t row;
      double cost;
    };
    std::map<std::size_t, Step> reached;
    offer(start, 0);
    std::size_t last = 0;
    for (;;) {
      const auto [distance, column, row, cost] = frontier.extract(frontier.begin()).value();
      if (!reached.emplace(column, Step{distance, row, cost}).second) continue;
      last = column;
      const std::optional<std::size_t> holder = row_of_[column];
      if (!holder) break;
      offer(*holder, distance - held_[*holder].cost - price_[column]);
    }
    for (const auto& [column, step] : reached) {
      price_[column] += reached.at(last).distance - step.distance;
    }
    for (;;) {
      const Step step = reached.at(last);
      row_of_[last] = step.row;
      last = std::exchange(held_[step.row], {last, step.cost}).column;
      if (step.row == start) return;
    }
  }

  [[nodiscard]] std::size_t column_of(std::size_t row) const { return held_[row].column; }

 private:
  std::vector<std::vector<Pairing>> choices_;
  std::vector<Pairing> held_;
  std::vector<std::optional<std::size_t>> row_of_;
  std::vector<double> price_;
};

}  // namespace

Matching best_matching(std::size_t rows, std::size_t columns,
                       const std::function<double(std::size_t, std::size_t)>& cost) {
  // Each row has a spare column of its own, which costs more than all true pairs together.
  const auto unmatched = static_cast<double>(std::min(rows, columns) + 1);
  std::vector<std::vector<Pairing>> choices(rows);
  for (std::size_t row = 0; row < rows; ++row) {
    for (std::size_t column = 0; column < columns; ++column) {
      if (const double price = cost(row, column); price <= 1) {
        choices[row].push_back({column, price});
      }
    }
    choices[row].push_back({columns + row, unmatched});
  }
  Assignment assignment(std::move(choices), columns + rows);
  for (std::size_t row = 0; row < rows; ++row) assignment.add_row(row);
  Matching matching(rows);
  for (std::size_t row = 0; row < rows; ++row) {
    if (assignment.column_of(row) < columns) matching[row] = assignment.column_of(row);
  }
  return matching;
}

}  // namespace truecurve::detail::oracle
