#include <algorithm>
#include <limits>

#include "fuzz/queries/cases.hpp"
#include "fuzz/queries/checks.hpp"
#include "fuzz/queries/judging.hpp"
#include "fuzz/referee/queries/searches.hpp"
#include "tools/generators/polynomials.hpp"

namespace truecurve::fuzz {
namespace {

void require_bound(const std::optional<referee::Root>& truth, int side, const Real& claimed) {
  if (truth) {
    require_real({{}, *truth}, claimed, "a bound");
  } else {
    require(claimed.to_double() == side * std::numeric_limits<double>::infinity(), "an infinity");
  }
}

mpq_class value_at(const ImplicitForm& rows, const Vec& point) {
  mpq_class sum;
  for (std::size_t i = rows.size(); i-- > 0;) {
    mpq_class row;
    for (std::size_t j = rows[i].size(); j-- > 0;) row = row * point.y + from_kernel(rows[i][j]);
    sum = sum * point.x + row;
  }
  return sum;
}

void require_implicit_form(const referee::Span& span, const ImplicitForm& rows) {
  const int degree = referee::algebraic_degree(span);
  require(std::ssize(rows) == degree + 1, "degree " + std::to_string(degree));
  mpz_class content;
  Number leading;
  for (int i = 0; i <= degree; ++i) {
    require(std::ssize(rows[i]) == degree + 1 - i, "a triangle of coefficients");
    for (const Number& term : rows[i]) content = gcd(content, mpz_class(term.to_string()));
    if (rows[i].back() != 0) leading = rows[i].back();
  }
  require(content == 1 && leading > 0, "a primitive polynomial with a positive leading term");
  // Along the span it is a fraction whose numerator has fewer roots than this, unless it is zero.
  const auto terms = [](const referee::Fraction& f) {
    return std::max(f.numerator.size(), f.denominator.size());
  };
  const auto samples = static_cast<long>(degree * (terms(span.x) + terms(span.y)));
  for (long k = 0; k < samples; ++k) {
    require(value_at(rows, span.at(ratio(k, samples))) == 0, "the form to vanish on the curve");
  }
}

}  // namespace

void check_bounds(Choices& choices, const Budget& budget) {
  const RawCurve raw = draw_case(choices, budget).curve;
  judge(choices, "bounds", member("a", to_json(raw)), [&] {
    const referee::Outline outline = referee::outline_of(raw);
    for (const int side : {-1, 1}) {
      const auto x = referee::extreme_of(outline, &referee::Span::x, side);
      const auto y = referee::extreme_of(outline, &referee::Span::y, side);
      from_each_stage([&](const Options& options) {
        const Bounds box = bounds(to_kernel(raw), options);
        require_bound(x, side, side < 0 ? box.min.x : box.max.x);
        require_bound(y, side, side < 0 ? box.min.y : box.max.y);
      });
    }
  });
}

void check_implicitize(Choices& choices, const Budget& budget) {
  const RawCurve raw = draw_case(choices, budget).curve;
  const referee::Outline outline = referee::outline_of(raw);
  const referee::Span& span = outline[choices.below(outline.size())];
  judge(choices, "implicitize",
        member("a", to_json(raw)) + member("a_piece", std::to_string(span.piece)), [&] {
          if (span.is_point()) {
            require_refusal([&] { implicitize(to_kernel(raw), span.piece); }, "a point");
          } else {
            require_implicit_form(span, implicitize(to_kernel(raw), span.piece));
          }
        });
}

void check_roots(Choices& choices, const Budget& budget) {
  const mpq_class scale = choices.among({mpq_class(1), ratio(-1, 3), power_of_two(-1000)});
  const bool as_doubles = choices.one_in(2);
  std::vector<mpq_class> exact;
  std::vector<Number> coefficients;
  std::string list;
  for (const mpz_class& term : draw_polynomials(choices, budget.spread).first) {
    exact.push_back(as_doubles ? near_double(term * scale) : mpq_class(term * scale));
    coefficients.push_back(to_kernel(exact.back()));
    list += (list.empty() ? "" : ",") + to_json(exact.back());
  }
  std::string members = member("coefficients", '[' + list + ']');
  referee::Range range;
  RootRange kernel_range;
  const mpq_class min = draw_parameter(choices) - 1;
  const mpq_class shift = choices.around_zero(3);
  if (choices.one_in(2)) {
    kernel_range.min = to_kernel(range.lower.emplace(min + shift));
    members += member("min", to_json(*range.lower));
  }
  if (choices.one_in(2)) {
    kernel_range.max = to_kernel(range.upper.emplace(min + shift + choices.between(0, 4)));
    members += member("max", to_json(*range.upper));
  }
  judge(choices, "roots", members, [&] {
    const referee::Polynomial polynomial = referee::cleared({exact})[0];
    std::vector<referee::CountedRoot> truth;
    if (!polynomial.empty()) truth = referee::real_roots(polynomial, range);
    from_each_stage([&](const Options& options) {
      const Roots found = real_roots(coefficients, kernel_range, options);
      require(found.everywhere == polynomial.empty() && found.roots.size() == truth.size(),
              std::to_string(truth.size()) + " roots");
      for (std::size_t i = 0; i < truth.size(); ++i) {
        require(found.roots[i].multiplicity == truth[i].multiplicity, "the true multiplicity");
        require_real({{}, truth[i].root}, found.roots[i].x, "a root");
      }
    });
  });
}

}  // namespace truecurve::fuzz
