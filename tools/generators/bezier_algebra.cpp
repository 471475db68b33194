#include "tools/generators/bezier_algebra.hpp"

#include <algorithm>
#include <array>

#include "tools/generators/numbers.hpp"

namespace truecurve::fuzz {
namespace {

/// The Bernstein coefficients of one polynomial.
using Row = std::vector<mpq_class>;

long binomial(int n, int k) {
  long result = 1;
  for (int i = 0; i < k; ++i) result = result * (n - i) / (i + 1);
  return result;
}

int degree_of(const Row& row) { return static_cast<int>(row.size()) - 1; }

/// x w, y w and w. The last is empty for a polynomial curve.
std::array<Row, 3> rows_of(const RawBezier& curve) {
  std::array<Row, 3> rows{Row(), Row(), curve.weights};
  rows[0].reserve(curve.points.size());
  rows[1].reserve(curve.points.size());
  for (std::size_t i = 0; i < curve.points.size(); ++i) {
    const Vec& point = curve.points[i];
    rows[0].push_back(curve.weights.empty() ? point.x : point.x * curve.weights[i]);
    rows[1].push_back(curve.weights.empty() ? point.y : point.y * curve.weights[i]);
  }
  return rows;
}

/// Applies a linear operation to each row.
template <class Operation>
RawBezier with_rows(const RawBezier& curve, const Operation& operation) {
  const auto rows = rows_of(curve);
  const Row x = operation(rows[0]);
  const Row y = operation(rows[1]);
  RawBezier result{{}, rows[2].empty() ? Row() : operation(rows[2])};
  if (!is_valid(result)) return curve;
  result.points.reserve(x.size());
  for (std::size_t i = 0; i < x.size(); ++i) {
    const Vec point{x[i], y[i]};
    result.points.push_back(result.weights.empty() ? point : point / result.weights[i]);
  }
  return result;
}

/// One level of de Casteljau's algorithm.
void reduce(Row& row, const mpq_class& at) {
  for (int i = 0; i < degree_of(row); ++i) row[i] += (row[i + 1] - row[i]) * at;
  row.pop_back();
}

mpq_class value_of(Row row, const mpq_class& at) {
  while (row.size() > 1) reduce(row, at);
  return row[0];
}

Row product(const Row& a, const Row& b) {
  const int m = degree_of(a);
  const int n = degree_of(b);
  Row result(m + n + 1);
  for (int i = 0; i <= m; ++i) {
    for (int j = 0; j <= n; ++j) {
      result[i + j] += a[i] * b[j] * ratio(binomial(m, i) * binomial(n, j), binomial(m + n, i + j));
    }
  }
  return result;
}

Row taylor_row(Row row, const mpq_class& at, int order) {
  Row series(order + 1);
  const int degree = degree_of(row);
  for (int k = 0; k <= std::min(order, degree); ++k) {
    series[k] = value_of(row, at) * binomial(degree, k);
    for (int i = 0; i < degree_of(row); ++i) row[i] = row[i + 1] - row[i];
    row.pop_back();
  }
  return series;
}

}  // namespace

Vec point_at(const RawBezier& curve, const mpq_class& s) { return taylor_series(curve, s, 0)[0]; }

RawBezier part_of(const RawBezier& curve, const mpq_class& from, const mpq_class& to) {
  return with_rows(curve, [&](Row row) {
    Row part{value_of(row, from)};
    while (row.size() > 1) {
      reduce(row, to);
      part.push_back(value_of(row, from));
    }
    return part;
  });
}

RawBezier raised(const RawBezier& curve) {
  return with_rows(curve, [](const Row& row) { return product(row, {1, 1}); });
}

RawBezier composed(const RawBezier& curve, const mpq_class& q0, const mpq_class& q1,
                   const mpq_class& q2) {
  return with_rows(curve, [&](const Row& row) {
    std::vector<Row> level;
    for (const mpq_class& coefficient : row) level.push_back({coefficient});
    for (; level.size() > 1; level.pop_back()) {
      for (std::size_t i = 0; i + 1 < level.size(); ++i) {
        level[i] = product(level[i], {1 - q0, 1 - q1, 1 - q2});
        const Row rest = product(level[i + 1], {q0, q1, q2});
        for (std::size_t k = 0; k < rest.size(); ++k) level[i][k] += rest[k];
      }
    }
    return level[0];
  });
}

RawBezier bent(const RawBezier& curve, const mpq_class& at, int order, const Vec& offset) {
  Row bump{1};
  for (int k = 0; k < curve.degree(); ++k) {
    bump = product(bump, k < order ? Row{-at, 1 - at} : Row{1, 1});
  }
  RawBezier result = curve;
  for (std::size_t i = 0; i < bump.size(); ++i) {
    if (!curve.weights.empty()) bump[i] /= curve.weights[i];
    result.points[i] = result.points[i] + offset * bump[i];
  }
  return result;
}

std::vector<Vec> taylor_series(const RawBezier& curve, const mpq_class& s, int order) {
  const auto rows = rows_of(curve);
  const Row x = taylor_row(rows[0], s, order);
  const Row y = taylor_row(rows[1], s, order);
  const Row w = rows[2].empty() ? Row() : taylor_row(rows[2], s, order);
  std::vector<Vec> series;
  series.reserve(x.size());
  for (int k = 0; k <= order; ++k) {
    Vec term{x[k], y[k]};
    if (!w.empty()) {
      for (int i = 0; i < k; ++i) term = term - series[i] * w[k - i];
      term = term / w[0];
    }
    series.push_back(term);
  }
  return series;
}

RawBezier from_monomials(const std::vector<Vec>& coefficients) {
  RawBezier curve{std::vector<Vec>(coefficients.size())};
  const int degree = curve.degree();
  for (int i = 0; i <= degree; ++i) {
    for (int k = 0; k <= i; ++k) {
      curve.points[i] =
          curve.points[i] + coefficients[k] * ratio(binomial(i, k), binomial(degree, k));
    }
  }
  return curve;
}

}  // namespace truecurve::fuzz
